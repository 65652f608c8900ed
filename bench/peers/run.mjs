// Runs Everyway and its peers in turn and prints median ratios: npm run bench [-- WORD]
// Each NAME.rows.mjs exports `comparisons`: [{ work, target, ours, peers }]. A contender is
// { label, run }, and `run` does the work once in its own process: { seconds, tuples, digest }.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const word = process.argv[2] ?? "";

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const rounded = (number) => Number(number.toPrecision(3)).toLocaleString("en");
const perSecond = (rate) => (rate >= 1e6 ? `${rounded(rate / 1e6)} M/s` : `${rounded(rate)}/s`);

async function compare({ work, target, ours, peers }) {
  const contenders = [ours, ...peers];
  const rates = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    let agreed;
    for (const [i, { label, run }] of contenders.entries()) {
      const { seconds, tuples, digest } = await run();
      agreed ??= digest;
      if (digest !== agreed)
        throw new Error(`${work}: ${label} gave ${digest}, and ${ours.label} gave ${agreed}`);
      rates[i].push(tuples / seconds);
    }
  }
  const medians = rates.map(median);
  const best = medians.indexOf(Math.max(...medians.slice(1)), 1);
  const ratio = median(rates[0].map((rate, round) => rate / rates[best][round]));
  const verdict = target === undefined ? "" : `${rounded(target)}×${ratio < target ? ", missed" : ""}`;
  return [
    work,
    perSecond(medians[0]),
    `${contenders[best].label}, ${perSecond(medians[best])}`,
    `${rounded(ratio)}×`,
    verdict,
  ];
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${ROUNDS} rounds\n`);
console.log("| Work | Everyway | Fastest other | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const file of readdirSync(import.meta.dirname).filter((name) => name.endsWith(".rows.mjs"))) {
  for (const comparison of (await import(`./${file}`)).comparisons) {
    if (file.includes(word) || comparison.work.includes(word))
      console.log(`| ${(await compare(comparison)).join(" | ")} |`);
  }
}
