// Estimates how many digits the numbers in a term can reach, so that a plain test can state its cost in advance.
import { bitLength } from "../ground/math/bigint.js";
import { type Datum, Text } from "./datum.js";
import { isArithmetic } from "./operators.js";
import { Ratio } from "./ratio.js";
import type { Term } from "./term.js";

const LONG_DECIMAL_BITS = 1400;

/** How many times slower the term's arithmetic may be than on small numbers. */
export function slownessOf(term: Term, maxLength: number): number {
  let longest = 0;
  function bitsOf(part: Term): number {
    let bits = 0;
    if (part.kind === "constant") bits = bitsOfDatum(part.value);
    else if (part.kind === "lookup")
      for (const result of part.results) bits = Math.max(bits, bitsOfDatum(result));
    else if (part.kind === "accumulator")
      bits = bitsOf(part.body) * (part.fold === "multiply" ? maxLength : 1);
    else {
      const all = part.operands.map(bitsOf);
      bits = all.reduce((a, b) => (isArithmetic(part.operator) ? a + b : Math.max(a, b)), 0);
    }
    longest = Math.max(longest, bits);
    return bits;
  }
  bitsOf(term);
  return 1 + (longest / 256) ** 2;
}

function bitsOfDatum(datum: Datum): number {
  // A decimal string is not read here, since that may fail. Most are words, and short.
  if (datum instanceof Text)
    return /^[-+.\d]+(\d{20}|[eE][-+]?\d{2})/.test(datum.value.slice(0, 500)) ? LONG_DECIMAL_BITS : 0;
  if (!(datum instanceof Ratio)) return 0;
  return bitLength(datum.numerator < 0n ? -datum.numerator : datum.numerator) + bitLength(datum.denominator);
}
