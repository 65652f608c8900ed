// node bench/conflicts.mjs [WORD]: asks why values are greyed out, as a configurator would. After a few choices it
// takes up to SAMPLE of the values that have a count of 0, and times the conflict of each, from the spec.
// The models are read from ../shared/models, and left out where that folder is missing.
import { conflict, fromSpec, options } from "../dist/index.js";
import { median, timed } from "./support/measure.mjs";
import { modelsIn, SHOP } from "./support/models.mjs";

const SAMPLE = Number(process.env.SAMPLE ?? 10);
const CHOICES = 10;

function greyedOut(of) {
  const space = fromSpec(of);
  const tuple = space.at(space.count / 3n);
  const given = space.columns
    .map((column, i) => ({ column, in: [tuple[i]] }))
    .filter((_, i, all) => i % Math.ceil(all.length / CHOICES) === 0);
  const all = options(space, given).columns.flatMap(({ column, values }) =>
    values
      .filter(({ count }) => count === 0n)
      .map(({ value }) => [...given.filter((match) => match.column !== column), { column, in: [value] }]),
  );
  return all.filter((_, i) => i % Math.ceil(all.length / SAMPLE) === 0);
}

// A server has answered before, so the compiler's work is left out.
for (let round = 0; round < 20; round++) for (const given of greyedOut(SHOP.of)) conflict(SHOP.of, given);

console.log("| Space | Columns | Rules | Conflicts | Most rules in one | Median, ms | Slowest, ms |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const { name, of } of [SHOP, ...modelsIn("conflicts")]) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const runs = greyedOut(of).map((given) => timed(() => conflict(of, given)));
  const times = runs.map(([seconds]) => Math.round(1000 * seconds));
  const largest = Math.max(...runs.map(([, { rules }]) => rules.length));
  const { factors, where } = of.product;
  const figures = [factors.length, where.length, runs.length, largest, median(times), Math.max(...times)];
  console.log(`| ${name.split(":")[0]} | ${figures.join(" | ")} |`);
}
