// Writes a board as a few rectangles, since a rectangle costs about as much to count as a single cell.
// A household of five is one block of 25 barred cells; each pair from last year is a block of one.
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Board } from "../board.js";

/** The cells between each of `ones` and each of `others`; without `others`, the pairs among `ones`. */
export interface Block {
  readonly ones: readonly number[];
  readonly others: readonly number[] | null;
  /** Inclusion and exclusion multiplies a placement by this for each rook in the block. */
  readonly sign: 1 | -1;
}

export interface Blocks {
  readonly barred: Uint8Array;
  /** Givers and receivers. Negative blocks are barred; positive ones are all that their givers may draw. */
  readonly cells: readonly Block[];
  /** 1 for the givers of positive blocks. */
  readonly isConfined: Uint8Array;
  /** With NO_SWAPS, the pairs that could not swap anyway, because one of the two draws is barred. */
  readonly pairs: readonly Block[];
}

export function* blocksOf(board: Board, meter: Meter): Work<Blocks> {
  const { size, barred, households, loops } = board;
  const householdOf = new Int32Array(size);
  for (const [index, members] of households.entries())
    for (const member of members) householdOf[member] = index;

  const isConfined = new Uint8Array(size);
  const byReceivers = new Map<string, Block & { ones: number[] }>();
  for (let giver = 0; giver < size; giver++) {
    const allowed: number[] = [];
    const refused: number[] = [];
    for (let receiver = 0; receiver < size; receiver++)
      if (householdOf[receiver] !== householdOf[giver])
        (barred[giver * size + receiver] ? refused : allowed).push(receiver);
    isConfined[giver] = allowed.length < refused.length ? 1 : 0;
    const [others, sign] = isConfined[giver] ? ([allowed, 1] as const) : ([refused, -1] as const);
    const key = `${sign} ${others}`;
    const block = byReceivers.get(key) ?? { ones: [], others, sign };
    byReceivers.set(key, block);
    block.ones.push(giver);
    meter.hold(40 + 8 * others.length);
    if (meter.due(20 + size + 10 * others.length)) yield;
  }

  // In a single loop nobody draws themselves, barred or not.
  const squares = households
    .filter((members) => loops !== "SINGLE" || members.length > 1)
    .map(
      (members): Block => ({ ones: members.filter((one) => !isConfined[one]), others: members, sign: -1 }),
    );
  const pairs = loops === "NO_SWAPS" ? yield* barredPairs(board, householdOf, meter) : [];
  return { barred, cells: [...squares, ...byReceivers.values()], isConfined, pairs };
}

/** A block for each household. A barred pair across households joins the block of whichever person is in more such pairs. */
function* barredPairs(
  { size, barred, households }: Board,
  householdOf: Int32Array,
  meter: Meter,
): Work<Block[]> {
  const partners: number[][] = [];
  for (let one = 0; one < size; one++) {
    partners.push([]);
    for (let other = 0; other < size; other++) {
      const isBarred = barred[one * size + other] || barred[other * size + one];
      if (isBarred && householdOf[one] !== householdOf[other]) partners[one].push(other);
    }
    if (meter.due(10 + 2 * size)) yield;
  }
  const leads = (one: number, other: number): boolean =>
    (partners[one].length - partners[other].length || other - one) > 0;
  return [
    ...households.map((ones): Block => ({ ones, others: null, sign: 1 })),
    ...partners.map(
      (all, one): Block => ({ ones: [one], others: all.filter((other) => leads(one, other)), sign: 1 }),
    ),
  ];
}
