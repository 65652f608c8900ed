// The best line-ups, against what line-up optimisers do: an integer-programming solver, run again for
// each line-up with the earlier ones ruled out. Times are CPU time, with reading the rules and without loading.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { timed } from "../support/measure.mjs";

const casesIn = (name, target) => {
  const file = new URL(`../../../shared/conformance/${name}`, import.meta.url);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).map((one) => ({ ...one, target })) : [];
};
const CASES = [...casesIn("next/lineups.json", 20), ...casesIn("open/lineups.json", 10)];
const SALARY_RULE = "sum(salary) <= 50000";
const TEAM_RULE = 'every(team, count() <= 3 && count(role == "WR") >= count(role == "QB"))';

/** `fills`, as optimisers write it: a variable for each player in each slot that he can fill. */
function slotRows(items, check) {
  const slots = check.slice("fills(".length).split(/(?<="\/"\)), /);
  const fits = (i, slot) =>
    slot === "true)" || items[i].position.split("/").some((position) => slot.includes(`"${position}" in`));
  const pairs = items.flatMap((_, i) => slots.flatMap((slot, s) => (fits(i, slot) ? [{ i, s }] : [])));
  const total = (keep) =>
    pairs
      .filter(keep)
      .map(({ i, s }) => `y${i}_${s}`)
      .join(" + ");
  return [
    ...slots.map((_, slot) => `${total(({ s }) => s === slot)} = 1`),
    ...items.map((_, player) => `${total(({ i }) => i === player)} - x${player} = 0`),
  ];
}

/** The rules as rows of a model in the LP format, with a variable for each player. */
function rowsOf({ items, size, where }) {
  const total = (weightOf) =>
    items
      .map((player, i) => [Number(weightOf(player)), i])
      .filter(([weight]) => weight !== 0)
      .map(([weight, i]) => `${weight < 0 ? "-" : "+"} ${Math.abs(weight)} x${i}`)
      .join(" ");
  const rows = where.flatMap(({ check, occurs }) => {
    if (check === SALARY_RULE) return [`${total(({ salary }) => salary)} <= 50000`];
    if (check?.startsWith("fills(")) return slotRows(items, check);
    if (check === TEAM_RULE) {
      return [...new Set(items.map(({ team }) => team))].flatMap((name) => [
        `${total(({ team }) => team === name)} <= 3`,
        `${total(({ team, role }) => (team === name) * ((role === "WR") - (role === "QB")))} >= 0`,
      ]);
    }
    const count = total((player) => occurs.of.includes(player[occurs.field]));
    return [`${count} >= ${occurs.min}`, `${count} <= ${occurs.max}`];
  });
  return { objective: total(({ points }) => points), rows: [`${total(() => 1)} = ${size}`, ...rows] };
}

const SIDES = {
  async everyway() {
    const { search } = await import("../../dist/index.js");
    return ({ of, search: { first, ...options } }) =>
      [...search(of, { ...options, limit: first })].map(({ score }) => score);
  },
  async highs() {
    const highs = await (await import("highs")).default();
    return ({ of: { combinations }, search: { first, maxShared = combinations.size - 1, maxUses } }) => {
      const { objective, rows } = rowsOf(combinations);
      const variables = combinations.items.map((_, i) => `x${i}`);
      const uses = new Map();
      return Array.from({ length: first }, () => {
        const model = [
          "Maximize",
          `points: ${objective}`,
          "Subject To",
          ...rows,
          "Binary",
          ...variables,
          "End",
        ];
        // By default the solver stops within 0.01% of the best, which would swap close line-ups.
        const { Columns, ObjectiveValue } = highs.solve(model.join("\n"), {
          output_flag: false,
          mip_rel_gap: 0,
        });
        const chosen = variables.filter((name) => Columns[name].Primal > 0.5);
        rows.push(`${chosen.join(" + ")} <= ${maxShared}`);
        for (const name of chosen) {
          uses.set(name, (uses.get(name) ?? 0) + 1);
          if (uses.get(name) === maxUses) rows.push(`${name} = 0`);
        }
        return String(Number(ObjectiveValue.toFixed(5)));
      });
    };
  },
};

async function solve(index, side) {
  const best = await SIDES[side]();
  const [seconds, scores] = timed(() => best(CASES[index]));
  return { seconds, tuples: scores.length, digest: scores.join(" ") };
}

const SELF = fileURLToPath(import.meta.url);
if (process.argv[1] === SELF) console.log(JSON.stringify(await solve(process.argv[2], process.argv[3])));

const contender = (label, ...args) => ({
  label,
  run: async () => JSON.parse((await promisify(execFile)(process.execPath, [SELF, ...args])).stdout),
});

export const comparisons = CASES.map(({ name, target }, index) => ({
  work: name,
  target,
  ours: contender("everyway", String(index), "everyway"),
  peers: [contender("HiGHS", String(index), "highs")],
}));
