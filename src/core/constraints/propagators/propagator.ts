import type { Alphabet } from "../../labels/alphabet.js";
import type { Domains } from "./domains.js";

/**
 * Removes from the domains of some positions the items that a constraint rules out. It may leave some, but once
 * all of its positions are fixed it must fail exactly the tuples that break the constraint.
 */
export interface Propagator {
  readonly positions: readonly number[];
  /** "fixed" runs as soon as one of its positions has one item left. "narrowed" is queued when one loses any item. */
  readonly wakesOn: "fixed" | "narrowed";
  /**
   * False if no tuple is left. `slot` is the place in `positions` of the one that was fixed; it is -1 on the
   * first run, and always for one that wakes on "narrowed".
   */
  narrow(domains: Domains, slot: number): boolean;
}

/** What a kind makes of its constraints. Those that are `left` get only their plain test. */
export interface Propagated<Kind> {
  readonly propagators: readonly Propagator[];
  readonly left: readonly Kind[];
}

export function everyPosition({ maxSize }: Alphabet): number[] {
  return Array.from({ length: maxSize }, (_, position) => position);
}

/** Cuts a table over all labels into one for each position, by the item's index. Equal lists share theirs. */
export function byPosition<Table extends Int32Array | Float64Array>(
  table: Table,
  alphabet: Alphabet,
): Table[] {
  const { starts, lists } = alphabet;
  const byList = lists.map((_, list) => table.subarray(starts[list], starts[list + 1]) as Table);
  return everyPosition(alphabet).map((position) => byList[alphabet.listAt(position)]);
}
