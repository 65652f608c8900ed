// What speaks of order, as `$index` and `windows` do, is written out for each position. This file has the
// tuple in that form: a row of slots, each with a term for its value.
import type { Work } from "../ground/work.js";
import { type Fold, IGNORES_REPEATS } from "./aggregates.js";
import type { Cells } from "./cells.js";
import { NAN } from "./datum.js";
import { operate } from "./operators.js";
import { ONE } from "./ratio.js";
import { negation, simplified } from "./simplify.js";
import type { Tabulator } from "./tabulate.js";
import { constant, lookup, type Term, TRUE } from "./term.js";
import type { Vocabulary } from "./vocabulary.js";

/** A tuple that fills a slot also fills those before it. */
export interface Slot {
  /** It is NAN in a tuple that is too short. */
  readonly value: Term;
  /** It is TRUE itself if every tuple is long enough. */
  readonly isFilled: Term;
}

/** About how much memory one node of a term takes. */
export const BYTES_PER_NODE = 100;

/** The slots of the whole tuple, or of its values that are among the cells of `part`. */
export function* slotsOf(vocabulary: Vocabulary, part: Cells | undefined): Work<Slot[]> {
  const [least, most] = vocabulary.lengths;
  const cells = part ?? (least < most ? yield* vocabulary.cells() : null);
  if (cells) cells.presence ??= cells.values.map(() => true as const);
  const slots: Slot[] = [];
  for (let position = 0; position < most; position++) {
    const value = part ? lookup(part, position, part.values, NAN) : yield* vocabulary.position(position);
    const isFilled =
      cells?.presence && (part || position >= least) ? lookup(cells, position, cells.presence, false) : TRUE;
    slots.push({ value: value ?? constant(NAN), isFilled });
    vocabulary.meter.hold(2 * BYTES_PER_NODE);
    if (vocabulary.meter.due(20)) yield;
  }
  return slots;
}

/** The value at a position. -1 is the last slot that is filled. */
export function valueAt(slots: readonly Slot[], position: number): Term {
  /** A binary search on the tuple's length, which keeps the term shallow. */
  function ifLength(least: number, most: number): Term {
    if (least === most) return slots[least + position]?.value ?? constant(NAN);
    const middle = (least + most) >> 1;
    return simplified("if", [slots[middle].isFilled, ifLength(middle + 1, most), ifLength(least, middle)]);
  }
  if (position >= 0) return slots[position]?.value ?? constant(NAN);
  return ifLength(slots.filter(({ isFilled }) => isFilled === TRUE).length, slots.length);
}

/** The condition holds, or the tuple does not reach the slot. */
export function ifFilled({ isFilled }: Slot, condition: Term): Term {
  return isFilled === TRUE ? condition : simplified("or", [negation(isFilled), condition]);
}

/** Folds the values of the slots that are filled. */
export function* foldOf(fold: Fold, slots: readonly Slot[], tables: Tabulator): Work<Term> {
  const ofNothing = constant(operate(fold, []));
  if (slots.length === 0) return ofNothing;
  // An empty slot stands for what changes nothing: 0 in a sum, and in a max the first value again.
  const ignoresRepeats = IGNORES_REPEATS[fold];
  const neutral = ignoresRepeats ? slots[0].value : ofNothing;
  const values: Term[] = [];
  for (const { value, isFilled } of slots)
    values.push(
      isFilled === TRUE || value === neutral ? value : yield* tables.apply("if", [isFilled, value, neutral]),
    );
  const total = yield* tables.apply(fold, values);
  return ignoresRepeats ? simplified("if", [slots[0].isFilled, total, ofNothing]) : total;
}

/** How many of the slots are filled. */
export function lengthOf(slots: readonly Slot[], tables: Tabulator): Work<Term> {
  return foldOf(
    "add",
    slots.map(({ isFilled }) => ({ isFilled, value: constant(ONE) })),
    tables,
  );
}
