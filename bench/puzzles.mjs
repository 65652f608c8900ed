// node bench/puzzles.mjs [WORD]: the CPU time of small puzzles, each in a process of its own, beside Gecode's solve
// time where minizinc is installed (Debian's minizinc and flatzinc). Seeded rows show the worst of five seeds.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { timed } from "./support/measure.mjs";
import { seededBelow } from "./support/random.mjs";

const upTo = (length) => [...Array(length).keys()];
const checks = (...texts) => texts.map((check) => ({ check }));
const arranged = (from, to, where) => ({ permutations: { range: { from, to }, where } });
const ALL_DIFFERENT = 'include "alldifferent.mzn";';
const byTightest = (name) => `solve :: int_search(${name}, first_fail, indomain_min) satisfy;`;

const queens = (n) => ({
  spec: arranged(1, n, checks(`distinct(it + $index) == ${n} && distinct(it - $index) == ${n}`)),
  model: `${ALL_DIFFERENT} array[1..${n}] of var 1..${n}: q; constraint alldifferent(q) /\\
    alldifferent([q[i] + i | i in 1..${n}]) /\\ alldifferent([q[i] - i | i in 1..${n}]); ${byTightest("q")}`,
});

function magic(n) {
  const total = (n * (n * n + 1)) / 2;
  const diagonals = [upTo(n).map((i) => i * n + i), upTo(n).map((i) => i * n + n - 1 - i)];
  const rows = upTo(n).map((row) => upTo(n).map((i) => row * n + i));
  const lines = [...rows, ...upTo(n).map((column) => rows.map((row) => row[column])), ...diagonals];
  return {
    spec: arranged(1, n * n, [
      ...checks(
        `every($index % ${n}, sum(it) == ${total})`,
        `every(floor($index / ${n}), sum(it) == ${total})`,
      ),
      ...checks(...diagonals.map((line) => `sum(${line.map((i) => `$[${i}]`)}) == ${total}`)),
    ]),
    model: `${ALL_DIFFERENT} array[0..${n * n - 1}] of var 1..${n * n}: x; constraint alldifferent(x);
      ${lines.map((line) => `constraint sum(i in [${line}])(x[i]) = ${total};`).join("")} ${byTightest("x")}`,
  };
}

function donald() {
  const LETTERS = "ABDEGLNORT";
  const sumIn = (digit) => {
    const number = (word) =>
      [...word].map((letter, i) => `${10 ** (5 - i)} * ${digit(LETTERS.indexOf(letter))}`);
    return `${[...number("DONALD"), ...number("GERALD")].join(" + ")} == ${number("ROBERT").join(" + ")}`;
  };
  const sum = sumIn((i) => `$[${i}]`);
  return {
    spec: arranged(0, 9, checks(sum, "$[2] != 0 && $[4] != 0")),
    model: `${ALL_DIFFERENT} array[0..9] of var 0..9: x; constraint alldifferent(x) /\\ x[2] != 0 /\\ x[4] != 0;
      constraint ${sumIn((i) => `x[${i}]`)}; ${byTightest("x")}`,
  };
}

function sudoku() {
  const digits = [..."800000000003600000070090200050007000000045700000100030001000068008500010090000400"];
  const keys = ["$index % 9", "floor($index / 9)", "floor($index / 27) * 3 + floor($index % 9 / 3)"];
  const units = ["i mod 9", "i div 9", "i div 27 * 3 + i mod 9 div 3"];
  return {
    spec: {
      product: {
        factors: digits.map((digit) =>
          digit === "0" ? { range: { from: 1, to: 9 } } : { items: [Number(digit)] },
        ),
        where: checks(...keys.map((key) => `every(${key}, distinct(it) == 9)`)),
      },
    },
    model: `${ALL_DIFFERENT} array[0..80] of var 1..9: x;
      ${digits.map((digit, i) => (digit === "0" ? "" : `constraint x[${i}] = ${digit};`)).join("")}
      ${units.map((unit) => `constraint forall(u in 0..8)(alldifferent([x[i] | i in 0..80 where ${unit} = u]));`).join("")}
      ${byTightest("x")}`,
  };
}

function tour(n) {
  const random = seededBelow(1);
  const towns = upTo(n).map(() => [random(100), random(100)]);
  const miles = towns.map(([x, y]) => towns.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
  const items = miles.map((row, i) => ({
    name: `t${i}`,
    miles: Object.fromEntries(row.map((far, j) => [`t${j}`, far])),
  }));
  return {
    spec: { permutations: { items, where: checks('$[0].name == "t0"') } },
    minimize: "sum(it.miles[$next.name]) + $[-1].miles[$[0].name]",
    model: `include "circuit.mzn"; array[1..${n}, 1..${n}] of int: miles = array2d(1..${n}, 1..${n}, [${miles}]);
      array[1..${n}] of var 1..${n}: next; array[1..${n}] of var int: leg = [miles[i, next[i]] | i in 1..${n}];
      constraint circuit(next); solve :: int_search(leg, max_regret, indomain_min) minimize sum(leg);`,
  };
}

const CASES = {
  "Count 12 queens": { ...queens(12), count: 14_200n },
  "Count DONALD + GERALD = ROBERT": { ...donald(), count: 1n },
  "Count 4 × 4 magic squares": { ...magic(4), count: 7040n },
  "One 5 × 5 magic square, seeded": magic(5),
  "One placing of 50 queens, seeded": queens(50),
  "Count a hard sudoku's solutions": { ...sudoku(), count: 1n },
  "The shortest tour of 15": tour(15),
};

async function measure({ spec, count, minimize }, seed) {
  const { fromSpec, search } = await import("../dist/index.js");
  const order = minimize ? { minimize } : { seed };
  const [seconds, found] = timed(() =>
    count ? fromSpec(spec).count : [...search(spec, { ...order, limit: 1 })].length,
  );
  if (found !== (count ?? 1)) throw new Error(`found ${found}`);
  return seconds;
}

/** Null without minizinc. */
function gecodeSeconds({ model, count }) {
  const args = [
    "--solver",
    "gecode",
    "--statistics",
    ...(count ? ["--all-solutions"] : []),
    "--input-from-stdin",
  ];
  const { stdout, stderr, error } = spawnSync("minizinc", args, {
    input: model,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) return null;
  const solutions = stdout.split("\n----------").length - 1;
  if (solutions === 0 || (count && BigInt(solutions) !== count))
    throw new Error(`Gecode found ${solutions}: ${stderr}`);
  return Number(/solveTime=([\d.e-]+)/.exec(stdout)[1]);
}

if (process.argv[2] === "--one") console.log(await measure(CASES[process.argv[3]], process.argv[4]));
else {
  console.log("| Puzzle | Everyway, s | Gecode, s | Gecode is |\n| --- | --- | --- | --- |");
  for (const [name, puzzle] of Object.entries(CASES).filter(([one]) => one.includes(process.argv[2] ?? ""))) {
    const runs = upTo(name.includes("seeded") ? 5 : 1).map((seed) =>
      Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--one", name, `${seed}`])),
    );
    const [ours, theirs] = [Math.max(...runs), gecodeSeconds(puzzle)];
    const ratio = (a, b) => Number((a / b).toPrecision(2)).toLocaleString("en");
    const verdict = ours > theirs ? `${ratio(ours, theirs)}× faster` : `${ratio(theirs, ours)}× slower`;
    console.log(
      `| ${name} | ${ours.toFixed(2)} | ${theirs?.toPrecision(2) ?? ""} | ${theirs ? verdict : ""} |`,
    );
  }
}
