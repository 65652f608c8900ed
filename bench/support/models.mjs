// The configuration models that several benchmarks share.
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { seededBelow } from "./random.mjs";

export const upTo = (length) => Array.from({ length }, (_, i) => i);
const below = seededBelow(1);

export const matrix = (columns, values, where) => ({
  product: { factors: upTo(columns).map((i) => ({ name: `c${i}`, items: upTo(values) })), where },
});
export const never = (...pairs) => ({
  exclude: pairs.map(([column, value]) => ({ column: `c${column}`, in: [value] })),
});
export const PLAYERS = upTo(160)
  .map((id) => ({ id, team: id % 20, cost: 3000 + 100 * below(70) }))
  .sort((a, b) => b.cost - a.cost);
const shopRules = upTo(30).map((i) => never([i % 12, below(8)], [(i + 1 + below(11)) % 12, below(8)]));
export const SHOP = { name: "12 columns of 8 values", of: matrix(12, 8, shopRules) };

/** None where ../shared/models is missing. */
export function modelsIn(name) {
  const file = new URL(`../../../shared/models/${name}.json.gz`, import.meta.url);
  return existsSync(file) ? JSON.parse(gunzipSync(readFileSync(file))) : [];
}
