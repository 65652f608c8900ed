import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpression } from "../../src/check/parse.js";
import { Complaints } from "../../src/core/expressions/complaints.js";
import { Compound, datumOf, Text } from "../../src/core/expressions/datum.js";
import { Interpreter } from "../../src/core/expressions/interpreter.js";
import { inWholeNumbers, linearOf } from "../../src/core/expressions/linear.js";
import { Ratio } from "../../src/core/expressions/ratio.js";
import { EverywayError } from "../../src/core/ground/errors.js";
import { finish } from "../../src/core/ground/work.js";
import { forAll, isFullRun } from "../support/laws.js";
import { bound, evaluate, newMeter, productAlphabet, selectionAlphabet } from "./bound.js";
import { Dice, FLAVOURS, naiveKey, randomExpression } from "./naive-checks.js";

const keyOf = (datum) =>
  datum instanceof Ratio
    ? `${datum.numerator}/${datum.denominator}`
    : naiveKey(datum instanceof Text || datum instanceof Compound ? datum.value : datum);

function randomCase(seed: number, want: "number" | "condition") {
  const dice = new Dice(seed);
  const flavour = dice.among(FLAVOURS);
  const lists = [dice.items(flavour, 4), dice.items(flavour, 4), dice.items(flavour, 4)];
  const isProduct = dice.below(2) === 0;
  const fewest = dice.among([0, 2, 4]);
  const alphabet = isProduct
    ? productAlphabet({ a: lists[0], b: lists[1], c: lists[2] })
    : selectionAlphabet(lists[0], fewest, 4);
  const { text, meaning } = randomExpression(dice, flavour, isProduct ? ["a", "b", "c"] : [], want);
  const tuples = Array.from({ length: 8 }, () => {
    const labels = Array.from(
      { length: isProduct ? 3 : fewest + dice.below(5 - fewest) },
      (_, i) => (isProduct ? 4 * i : 0) + dice.below(4),
    );
    const tuple = labels.map((label) => lists.flat()[label]);
    return {
      labels,
      wanted: naiveKey(meaning({ tuple, record: { a: tuple[0], b: tuple[1], c: tuple[2] } })),
      tuple,
    };
  });
  return { text, term: bound(text, alphabet), alphabet, tuples };
}

const SEEDS = fc.noShrink(fc.noBias(fc.integer()));

test.each(["number", "condition"] as const)(
  "a random %s has the value that a naive evaluator gives",
  (want) => {
    forAll(
      SEEDS,
      (seed) => {
        const { text, term, tuples } = randomCase(seed, want);
        for (const { labels, wanted, tuple } of tuples)
          if (keyOf(evaluate(term, labels)) !== wanted)
            expect(keyOf(evaluate(term, labels)), `${text} of ${JSON.stringify(tuple)}`).toBe(wanted);
      },
      800,
    );
  },
);

test.each(["number", "condition"] as const)("the interpreter gives a random %s the same value", (want) => {
  forAll(
    SEEDS,
    (seed) => {
      const { text, alphabet, tuples } = randomCase(seed, want);
      const expression = parseExpression(text);
      const interpreter = new Interpreter(expression.root, [], new Complaints(expression, []));
      for (const { wanted, tuple } of tuples) {
        const found = keyOf(
          interpreter.of({ values: tuple.map((value) => datumOf(value)), names: alphabet.names }),
        );
        if (found !== wanted) expect(found, `${text} of ${JSON.stringify(tuple)}`).toBe(wanted);
      }
    },
    300,
  );
});

test("a linear form gives the expression's value", () => {
  let found = 0;
  forAll(
    SEEDS,
    (seed) => {
      const { text, term, alphabet, tuples } = randomCase(seed, "number");
      const form = finish(linearOf(term, newMeter()));
      if (!form || term.kind === "lookup" || term.kind === "constant") return;
      found++;
      const { weights, constant, denominator } = finish(inWholeNumbers(form, alphabet.size, newMeter()));
      for (const { labels, wanted } of tuples) {
        const total = labels.reduce((sum, label) => sum + weights[label], constant);
        expect(keyOf(Ratio.of(total, denominator)), text).toBe(wanted);
      }
    },
    400,
  );
  if (isFullRun) expect(found).toBeGreaterThan(20);
});

test("any text is either bound or refused, in one line", () => {
  const tokens =
    String.raw`a b it $ $[0] p __proto__ constructor this sum( count( every( abs( windows( within( fills( split( $index $next $[ ( ) [ ] , ; . ?. ? : ! - + * / % ** < <= == != === = && || & in 1 0 .5 1e 1e3 1e999 .e1 "x" 'y' " \ "\u{110000}" "\x4" true null é`.split(
      " ",
    );
  const alphabet = productAlphabet({ a: [1, 2], b: [{ p: 1 }, "x"] });
  const texts = fc
    .array(fc.constantFrom(...tokens, " ", "\n"), { maxLength: 9 })
    .map((chosen) => chosen.join(""));
  forAll(
    fc.oneof({ arbitrary: texts, weight: 9 }, fc.string({ unit: "binary" })),
    (text) => {
      try {
        evaluate(bound(text, alphabet), [0, 2]);
      } catch (error) {
        if (!(error instanceof EverywayError)) throw error;
        expect(error.message).toMatch(
          error.code === "BAD_USER_INPUT" ? /^.+ \(at character \d+: .*▸.*\)$/ : /limit/,
        );
      }
    },
    1500,
  );
});
