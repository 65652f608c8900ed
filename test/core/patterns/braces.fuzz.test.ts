import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { braces } from "../../../src/index.js";
import { forAll, runs } from "../../support/laws.js";

const bash = (script: string) =>
  spawnSync("bash", ["-f"], { input: script, encoding: "utf8", maxBuffer: 2 ** 30 });
const hasBash = Number(bash("echo $BASH_VERSINFO").stdout) >= 4;

const joined = (units, maxLength) =>
  fc.array(units, { maxLength, size: "max" }).map((parts) => parts.join(""));
const marks = fc.constantFrom(..."{{{}}},,.ab1", "..", "..", "{}", "\\{", "\\}", "\\,", "\\.", "\\\\", "\\ ");
const numbers = fc.tuple(fc.constantFrom("", "", "-", "+"), fc.constantFrom("", "", "0", "00"), fc.nat(12));
const small = numbers.map((parts) => parts.join(""));
const huge = fc
  .tuple(fc.constantFrom(2n ** 63n, -(2n ** 63n), 2n ** 62n, -(2n ** 62n), 2n ** 53n, 0n), fc.bigInt(-3n, 3n))
  .map(([edge, offset]) => String(edge + offset));
const rangeOf = (bound, step) =>
  fc
    .tuple(bound, bound, fc.option(step, { freq: 2 }))
    .map((parts) => `{${parts.filter(Boolean).join("..")}}`);
const ranges = fc.oneof(
  rangeOf(small, small),
  rangeOf(fc.constantFrom(..."abez"), small),
  rangeOf(
    fc.oneof(small, fc.constantFrom("a", "ab", "-", "1a", "_")),
    fc.constantFrom("a", "1.", "-", "2..3"),
  ),
);
/** This one distance overflows in bash, which then miscounts or crashes. */
const bashCanMeasure = (text) => !text.startsWith(`{0..${-(2n ** 63n)}`);
const { nested } = fc.letrec((tie) => ({
  nested: joined(fc.oneof({ maxDepth: 3 }, marks, ranges, tie("list")), 3),
  list: fc.array(tie("nested"), { maxLength: 3 }).map((parts) => `{${parts}}`),
}));

test.skipIf(!hasBash).each([
  ["stray marks", joined(marks, 14), 6000],
  ["nested lists and ranges", nested, 2000],
  ["ranges", ranges, 2000],
  ["ranges at the edge of 64 bits", rangeOf(huge, huge).filter(bashCanMeasure), 2000],
  // Alone, since the shell would act on a backtick that has text after it.
  ["ranges across case", rangeOf(fc.constantFrom(..."AXZacz"), small), 300],
])("%s expand as in bash", (_name, patterns, count) => {
  const texts = fc.sample(patterns, runs(count)).filter((text) => braces(text).count < 300n);
  // Bash drops empty words unless they are quoted.
  const { stdout } = bash(
    texts.map((text) => `printf '<%s>' ${text}${/[A-Z]/.test(text) ? "" : '""'}; echo`).join("\n"),
  );
  const printed = stdout.split("\n");
  const differences = texts
    .map((text, i) => ({
      text,
      bash: printed[i],
      ours: [...braces(text)].map((word) => `<${word}>`).join(""),
    }))
    .filter((result) => result.bash !== result.ours);
  expect(differences.sort((a, b) => a.text.length - b.text.length).slice(0, 5)).toEqual([]);
  expect(texts.length).toBeGreaterThan(runs(count).numRuns / 3);
});

test("any text is a pattern, whose words are found again", () => {
  const check = (text) => {
    const space = braces(text);
    for (const rank of [0n, space.count / 3n, space.count - 1n]) {
      const lowest = space.rankOf(space.at(rank));
      expect(lowest).toBeLessThanOrEqual(rank);
      expect(space.at(lowest)).toEqual(space.at(rank));
    }
  };
  forAll(
    joined(fc.oneof(marks, nested, rangeOf(huge, small), fc.string({ unit: "binary", maxLength: 2 })), 8),
    check,
    500,
  );
});
