// The code points of `\p{…}`, from the engine's own tables.
import { badInput } from "../../../ground/errors.js";
import { due, type Work } from "../../../ground/work.js";
import { type CodePoints, SURROGATES, unionOf } from "./code-points.js";

/** Divides the surrogates and the planes, so all code points of a block have one length in UTF-16. */
const BLOCK = 0x800;
const BLOCKS = 0x110000 / BLOCK;
const BLOCK_COST = 4 * BLOCK;

/** What scanning one property costs, in the units of `due`. */
export const PROPERTY_COST = BLOCKS * BLOCK_COST;

/** Unicode has only so many names, so this cannot grow without bound. */
const known = new Map<string, CodePoints>();

/** `name` is valid syntax, such as `Lu` or `Script=Greek`. */
export function* codePointsWith(name: string): Work<CodePoints> {
  const set = known.get(name) ?? (yield* scan(runsOf(name)));
  known.set(name, set);
  return set;
}

function runsOf(name: string): RegExp {
  try {
    return new RegExp(`\\p{${name}}+`, "gu");
  } catch {
    throw badInput(`this version of JavaScript does not know the property \\p{${name}}`);
  }
}

function* scan(runs: RegExp): Work<CodePoints> {
  const found: CodePoints[] = [];
  const block = new Array<number>(BLOCK).fill(0);
  for (let first = 0; first < BLOCKS * BLOCK; first += BLOCK) {
    if (first === SURROGATES[0]) continue;
    for (let i = 0; i < BLOCK; i++) block[i] = first + i;
    const units = first > 0xffff ? 2 : 1;
    for (const { index, 0: run } of String.fromCodePoint(...block).matchAll(runs))
      found.push([first + index / units, first + (index + run.length) / units]);
    if (due(BLOCK_COST)) yield;
  }
  return unionOf(found);
}
