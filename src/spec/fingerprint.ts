import { Mixer } from "../core/ground/math/mixer.js";
import { due, type Work } from "../core/ground/work.js";

/** Part of the format: the text is absorbed in pieces of this length. */
const PIECE = 16_384;

/** 16 hex digits that tell one canonical spec from another. A check against mistakes, not against forgery. */
export function* fingerprintOf(json: string): Work<string> {
  const mixer = new Mixer();
  for (let start = 0; start < json.length; start += PIECE) {
    const piece = json.slice(start, start + PIECE);
    mixer.absorbText(piece);
    if (due(piece.length)) yield;
  }
  return [mixer.next(), mixer.next()].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}
