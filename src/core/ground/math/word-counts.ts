// How many words of each length use every letter at most its cap: the product of truncated
// exponential series, kept as integers by binomial convolution.
import type { Budget } from "../budget.js";
import { due, type Work } from "../work.js";
import { bytesOf, costOf } from "./bigint.js";
import { MULTISET_ADVICE } from "./multiset-counts.js";

/** Entry j is the number of words of length j, for j up to `degree`. */
export function* wordCounts(caps: ArrayLike<number>, degree: number, budget: Budget): Work<bigint[]> {
  const kindsByCap = new Map<number, number>();
  for (const cap of Array.from(caps)) kindsByCap.set(cap, (kindsByCap.get(cap) ?? 0) + 1);
  const [[firstCap, firstKinds], ...others] = [...kindsByCap].sort((a, b) => b[0] * b[1] - a[0] * a[1]);
  const passes = others.reduce((sum, [cap, kinds]) => sum + cap * kinds, 2 * firstCap);
  budget.spend(passes * degree, MULTISET_ADVICE);

  let words = yield* equalLetters(firstKinds, firstCap, degree, budget);
  for (const [cap, kinds] of others) {
    for (let kind = 0; kind < kinds; kind++) words = yield* convolve(words, cap, degree, false);
  }
  return words;
}

/** A power of one series, by J. C. P. Miller's recurrence. */
function* equalLetters(letters: number, cap: number, degree: number, budget: Budget): Work<bigint[]> {
  const words = [1n];
  const binomials = [1n];
  for (let j = 0; j < degree; j++) {
    let sum = 0n;
    for (let i = 0; i < cap && i <= j; i++) sum += binomials[i] * words[j - i];
    sum *= BigInt(letters);
    for (let i = 1; i <= cap && i <= j; i++) sum -= binomials[i] * words[j + 1 - i];
    words.push(sum);
    nextPascalRow(binomials, cap);
    // Charged three times over, since a seek works on copies of the table.
    budget.keepTable(3 * bytesOf(sum), MULTISET_ADVICE);
    if (due(4 * binomials.length * costOf(sum))) yield;
  }
  return words;
}

/** The counts up to `degree` with one more letter of this cap or, if `undo`, with one fewer. */
export function* convolve(
  words: readonly bigint[],
  cap: number,
  degree: number,
  undo: boolean,
): Work<bigint[]> {
  const result: bigint[] = [];
  const without = undo ? result : words;
  const binomials = [1n];
  for (let j = 0; j <= degree; j++) {
    let using = 0n;
    for (let i = 1; i < binomials.length; i++) using += binomials[i] * without[j - i];
    result.push(undo ? words[j] - using : words[j] + using);
    nextPascalRow(binomials, cap);
    if (due(4 * binomials.length * costOf(using))) yield;
  }
  return result;
}

function nextPascalRow(row: bigint[], lastColumn: number): void {
  if (row.length <= lastColumn) row.push(0n);
  for (let i = row.length - 1; i > 0; i--) row[i] += row[i - 1];
}
