// Simplifies clauses without changing what they allow, as SAT preprocessors do. Rules that a tool has written
// out can shrink to a tenth. (a or b) makes (a or b or c) needless, which is subsumption; and it shortens
// (not a or b or c) to (b or c), which is self-subsuming resolution.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";

/** It gives up after this many comparisons for each literal, with what it has achieved. */
const EFFORT = 500;

/** Changes the clauses in place, and returns those that are still needed. Literals are below `2 * atoms`. */
export function* simplified(clauses: number[][], atoms: number, meter: Meter): Work<number[][]> {
  const clausesOfAtom = Array.from({ length: atoms }, (): number[] => []);
  let effort = 0;
  for (const [i, clause] of clauses.entries()) {
    clauses[i] = [...new Set(clause)];
    for (const literal of clauses[i]) clausesOfAtom[literal >> 1].push(i);
    effort += EFFORT * clause.length;
    if (meter.due(10 + 3 * clause.length)) yield;
  }
  const signatures = Int32Array.from(clauses, signatureOf);
  const isDropped = new Uint8Array(clauses.length);
  const isInClause = new Uint8Array(2 * atoms);
  // Short clauses do the most, so they go first; one that is shortened gets another turn at once.
  const waiting = [...clauses.keys()].sort((a, b) => clauses[b].length - clauses[a].length);
  for (let i = waiting.pop(); i !== undefined && effort > 0; i = waiting.pop()) {
    const clause = clauses[i];
    if (isDropped[i] || clause.length === 0) continue;
    const candidates = clause
      .map((literal) => clausesOfAtom[literal >> 1])
      .reduce((a, b) => (b.length < a.length ? b : a));
    let steps = candidates.length;
    for (const literal of clause) isInClause[literal] = 1;
    for (const j of candidates) {
      if (j === i || isDropped[j] || (signatures[i] & ~signatures[j]) !== 0) continue;
      const other = clauses[j];
      let shared = 0;
      let opposite = -1;
      for (let at = 0; at < other.length; at++) {
        if (isInClause[other[at]]) shared++;
        else if (isInClause[other[at] ^ 1] && !other.includes(other[at] ^ 1)) opposite = at;
      }
      steps += other.length;
      if (shared === clause.length) isDropped[j] = 1;
      else if (shared === clause.length - 1 && opposite >= 0) {
        other.splice(opposite, 1);
        signatures[j] = signatureOf(other);
        waiting.push(j);
      }
    }
    for (const literal of clause) isInClause[literal] = 0;
    effort -= steps;
    if (meter.due(10 + steps / 4)) yield;
  }
  return clauses.filter((_, i) => isDropped[i] === 0);
}

/** A bit for each atom, modulo 32. A clause cannot be within another that lacks one of its bits. */
function signatureOf(clause: readonly number[]): number {
  return clause.reduce((bits, literal) => bits | (1 << (literal >> 1)), 0);
}
