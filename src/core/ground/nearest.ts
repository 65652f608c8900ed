// "Did you mean": the candidate that a slip of the keyboard would best explain.
import { charge } from "./work.js";

const LONGEST = 64;
const MOST_COMPARED = 500;

/** Ignores case and outer blanks, and allows one edit for every three characters, up to two. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.trim().toLowerCase();
  let allowed = wanted.length > LONGEST ? 0 : Math.min(2, Math.floor(wanted.length / 3));
  let best: string | undefined;
  let compared = 0;
  for (const candidate of candidates) {
    const other = candidate.trim().toLowerCase();
    if (other === wanted) return candidate;
    if (allowed < Math.max(1, Math.abs(other.length - wanted.length)) || compared++ > MOST_COMPARED) continue;
    const edits = editDistance(wanted, other);
    if (edits <= allowed) [best, allowed] = [candidate, edits - 1];
  }
  return best;
}

/** Levenshtein's distance, with a swap of two neighbours as one edit. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? twoAbove[j - 1] + 1 : i + j + 2;
      row.push(Math.min(above[j] + (a[i] === b[j] ? 0 : 1), above[j + 1] + 1, row[j] + 1, swap));
    }
    [twoAbove, above] = [above, row];
  }
  charge(a.length * b.length);
  return above[b.length];
}
