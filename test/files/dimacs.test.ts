import fc from "fast-check";
import { expect, test } from "vitest";
import { readDimacs } from "../../src/files/dimacs.js";
import { withFlags } from "../../src/files/remark.js";
import { textFileOf } from "../../src/files/text.js";
import { fromSpec } from "../../src/index.js";

function read(text: string) {
  const notes: string[] = [];
  return { ...readDimacs(textFileOf("m", text), (remark) => notes.push(withFlags(remark))), notes };
}

test("the rows are the assignments that satisfy every clause, wherever the lines end", () => {
  const clause = fc.array(fc.constantFrom(1, 2, 3, 4, -1, -2, -3, -4), { maxLength: 5, size: "max" });
  const blank = fc.constantFrom(" ", "\t ", "\n", "\r\nc aside\r\n");
  const all = Array.from({ length: 16 }, (_, bits) => [8, 4, 2, 1].map((bit) => (bits & bit) > 0));
  fc.assert(
    fc.property(fc.array(clause, { maxLength: 5 }), blank, (clauses, between) => {
      const body = clauses.flatMap((literals) => [...literals, 0]).join(between);
      const { spec, notes } = read(`p cnf 4 ${clauses.length}\n${body}`);
      const fits = (row) => clauses.every((literals) => literals.some((n) => row[Math.abs(n) - 1] === n > 0));
      expect([...fromSpec(spec)]).toEqual(all.filter(fits));
      expect(notes).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("comments name the columns", () => {
  const comments = "c 6 variables\nc 1 Head unit\nc 2$ _X2\nc 3 KILL hidden_bool\nc 4 UID nonbool 100";
  const { spec } = read(`${comments}\np cnf 6 0\nc 5 KILL\nc 9 Spare`);
  const names = spec.product.factors.map(({ name }) => name);
  expect(names).toEqual(["Head unit", "_X2", "KILL", "UID", "KILL (2)", "x6"]);
});

test("a clause is cited by its line, and in words", () => {
  const { cite, notes } = read("c 2 Radio\np cnf 3 2\n1 0\n-3\n 2 0\n%\n0\n");
  expect(cite(["product", "where", 1])).toEqual({ place: "m, line 4", text: "-3 2 0 (not x3 or Radio)" });
  expect(notes).toEqual([]);
});

test("a file that is cut short, and a projection, get notes", () => {
  expect(read("p cnf 2 3\nc ind 1 0\n1 0\n-2").notes.join()).toMatch(
    /states 3 .* has 2.*line 2: .*projection/,
  );
});

test.each([
  ["p cnf 2 1\n1 3 0", /line 2: .*2 variables.*found "3"/],
  ["p cnf 2 1\nx1 2 0", /line 2: .*found "x1"/],
  ["p cnf 2 0\np cnf 3 0", /line 2: .*found "p"/],
  ["p cnf 99999999999 0", /up to 1,000,000 variables/],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
