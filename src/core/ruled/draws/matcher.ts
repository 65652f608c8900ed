// Where items are equal, many draws hold the same values. This searches for the one nearest to a bound.
// The rules see only values, so they pass all of those draws or none, and are not tested here.
import type { Matcher } from "../../spaces/matching.js";
import { rankSearchMeter } from "../../spaces/rank-search.js";
import type { Board } from "./board.js";
import { DrawTracker } from "./tracker.js";

export function drawMatcher(board: Board): Matcher {
  const { size } = board;
  return function* (candidates, bound, backwards) {
    const meter = rankSearchMeter("Tell equal items apart, for instance by an id.");
    const barred = new Uint8Array(size * size).fill(1);
    for (const [giver, equals] of candidates.entries()) {
      for (const receiver of equals) barred[giver * size + receiver] = board.barred[giver * size + receiver];
      if (meter.due(equals.length)) yield;
    }
    const tracker = new DrawTracker(board, [barred], new Int32Array(size));
    const chosen = new Int32Array(size);
    const tried = new Int32Array(size + 1);
    // The first `shared` positions are the bound's.
    for (let giver = 0, shared = 0; giver < size; ) {
      const equals = candidates[giver];
      if (tried[giver] === equals.length) {
        if (--giver < 0) return null;
        tracker.pop(chosen[giver], giver);
        shared = Math.min(shared, giver);
        continue;
      }
      const receiver = equals[backwards ? equals.length - ++tried[giver] : tried[giver]++];
      if (shared === giver && (backwards ? receiver > bound[giver] : receiver < bound[giver])) continue;
      if (tracker.push(receiver, giver)) {
        if (shared === giver && receiver === bound[giver]) shared++;
        chosen[giver++] = receiver;
        tried[giver] = 0;
      } else tracker.pop(receiver, giver);
      if (meter.due(10 + size)) yield;
    }
    return chosen;
  };
}
