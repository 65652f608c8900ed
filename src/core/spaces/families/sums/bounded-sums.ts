// How many lists of `parts` numbers from 0 to a cap add up to at most `sum`: stars and bars, with
// inclusion and exclusion over the numbers that pass the cap. Term j is
// C(parts, j) × C(sum − j × (cap + 1) + parts, parts). A seek asks about nearby values one after
// another, so the terms are kept and moved by a ratio.
import { binomial, costOf, fallingFactorial } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";

export class BoundedSums {
  constructor(
    private readonly cap: number,
    private parts: number,
    private sum = 0,
    private readonly terms: bigint[] = [],
  ) {}

  clone(): BoundedSums {
    return new BoundedSums(this.cap, this.parts, this.sum, this.terms.slice());
  }

  /** `parts` never grows from one call to the next. */
  *atMost(parts: number, sum: number): Work<bigint> {
    if (sum < 0) return 0n;
    const { terms } = this;
    const period = this.cap + 1;
    const needed = 1 + Math.min(parts, Math.floor(sum / period));
    const dropped = this.parts - parts;
    const distance = Math.abs(sum - this.sum);
    terms.length = dropped + distance > parts ? 0 : Math.min(terms.length, needed);
    const cost = 20 + costOf(terms[0] ?? 0n) * (3 + (distance >> 3));

    let ways = 0n;
    for (let j = 0; j < needed; j++) {
      const room = sum - j * period;
      if (j < terms.length) {
        const before = this.sum - j * period;
        if (dropped > 0) {
          terms[j] *= yield* falling(this.parts - j, dropped);
          terms[j] /= yield* falling(before + this.parts, dropped);
        }
        if (distance > 0) {
          const top = Math.max(room, before);
          const [more, fewer] = [yield* falling(top + parts, distance), yield* falling(top, distance)];
          terms[j] = room > before ? (terms[j] * more) / fewer : (terms[j] * fewer) / more;
        }
      } else terms.push((yield* binomial(parts, j)) * (yield* binomial(room + parts, parts)));
      ways += j % 2 === 0 ? terms[j] : -terms[j];
      if (due(cost)) yield;
    }
    [this.parts, this.sum] = [parts, sum];
    return ways;
  }
}

/** n × (n − 1) × …, with k factors. Nearby questions need few of them, so the product mostly fits a double. */
function* falling(n: number, k: number): Work<bigint> {
  let product = 1;
  for (let i = 0; i < k && product <= Number.MAX_SAFE_INTEGER; i++) product *= n - i;
  return product <= Number.MAX_SAFE_INTEGER ? BigInt(product) : yield* fallingFactorial(n, k);
}
