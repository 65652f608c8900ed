// Many paths may spell one word. A depth-first search in rank order meets the nearest first, and it
// never enters a step twice at one offset, since the first visit would have ended the search.
import { costOf } from "../../../ground/math/bigint.js";
import type { Work } from "../../../ground/work.js";
import { rankSearchMeter } from "../../rank-search.js";
import { END, type Step } from "./graph.js";

/** A step to try at an offset of the word. Its first rank, `base + index × stride`, is worked out only if it is tried. */
interface Visit {
  readonly step: Step | null;
  readonly offset: number;
  readonly base: bigint;
  readonly index: bigint;
  readonly stride: bigint;
}

export function* findWord(first: Step, word: string, from: bigint, backwards: boolean): Work<bigint | null> {
  const meter = rankSearchMeter("Put a separator between the braces.");
  const cost = 40 + costOf(first.ways);
  const entered = new Map<Step, Set<number>>();
  const visits: Visit[] = [{ step: first, offset: 0, base: 0n, index: 0n, stride: 1n }];
  for (let visit = visits.pop(); visit; visit = visits.pop()) {
    const { step, offset } = visit;
    const { text, ways, shortest, longest } = step ?? END;
    if (meter.due(10 + (text.length >> 3))) yield;
    const left = word.length - offset;
    if (left < shortest || left > longest || !word.startsWith(text, offset)) continue;
    if (step && entered.get(step)?.has(offset)) continue;

    meter.charge(cost);
    const lowest = visit.base + visit.index * visit.stride;
    const highest = lowest + ways - 1n;
    if (backwards ? lowest > from : highest < from) continue;
    if (!step) return lowest;
    // If the rank bound ruled out some of these paths, a later visit may still succeed, so it is not marked.
    if (backwards ? highest <= from : lowest >= from)
      entered.set(step, (entered.get(step) ?? new Set<number>()).add(offset));

    const onward = visitsAfter(step, word, offset + text.length, lowest);
    meter.charge(5 * onward.length + (step.sequence ? 200 + step.sequence.longest : 0));
    for (const next of backwards ? onward : onward.reverse()) visits.push(next);
  }
  return null;
}

/** In rank order. */
function visitsAfter(
  { sequence, alternatives, before, next }: Step,
  word: string,
  offset: number,
  base: bigint,
): Visit[] {
  if (sequence) {
    const stride = (next ?? END).ways;
    return sequence
      .matches(word, offset)
      .map(({ index, length }) => ({ step: next, offset: offset + length, base, index, stride }));
  }
  if (alternatives.length === 0) return [{ step: next, offset, base, index: 0n, stride: 1n }];
  return alternatives.map((step, i) => ({ step, offset, base, index: before[i], stride: 1n }));
}
