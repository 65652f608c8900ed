import type { IndexCursor } from "../../../core/family.js";
import { ByteBuffer } from "../../bytes/byte-buffer.js";
import { PartialLine } from "../../bytes/partial-line.js";
import type { TextTable } from "../../bytes/text-table.js";
import type { Tuning } from "../../tuning.js";

export interface TailRange {
  readonly from: number;
  readonly to: number;
}

/** How the tuples of one length divide into a prefix and a tail. A prefix is the first `prefixLength` of an array. */
export interface Split {
  readonly prefixLength: number;
  /** A cursor on this prefix, which it takes over. */
  prefixesFrom(prefix: Int32Array): IndexCursor;
  /** A cursor on the first tail that follows this prefix. */
  tailsAfter(prefix: Int32Array): IndexCursor;
  /** Where in the table those tails are, until the next call. */
  rangeAfter(prefix: Int32Array): TailRange;
}

/** What a split is chosen for. */
export interface Task {
  readonly pieces: readonly TextTable[];
  /** The table to fill, which is empty. */
  readonly tails: TextTable;
  readonly lines: number;
  readonly tuning: Tuning;
}

export const OFFSET_BYTES = 4;

/** About C(n, k), for planning. */
export function choose(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}

/** The most bytes that some neighbouring positions take. */
export function longestOf(pieces: readonly TextTable[]): number {
  return pieces.reduce((sum, { longest }) => sum + longest, 0);
}

/** Whether it pays to render this many tails of this many positions ahead. */
export function isAffordable(tails: number, tailLength: number, { pieces, lines, tuning }: Task): boolean {
  const bytes = tails * (OFFSET_BYTES + longestOf(pieces.slice(-tailLength)));
  return bytes <= tuning.tableBytes && tails * tuning.minReuse <= lines;
}

/** The longest tail that passes a test, with a prefix left before it; 0 if none does. Lengths are tried upwards. */
export function longestTail({ pieces }: Task, passes: (tailLength: number) => boolean): number {
  let tailLength = 0;
  while (tailLength + 1 < pieces.length && passes(tailLength + 1)) tailLength++;
  return tailLength;
}

/** Renders the tails that a cursor steps through into a table. */
export class TailRenderer {
  private readonly line = new PartialLine(new ByteBuffer());

  constructor(
    private readonly pieces: readonly TextTable[],
    private readonly table: TextTable,
  ) {}

  /** `onTail` is shown each tail before it is added. */
  render(cursor: IndexCursor, onTail?: (indexes: Int32Array) => void): TailRange {
    const { line, pieces, table } = this;
    const from = table.count;
    for (let changed = 0; changed >= 0; changed = cursor.next()) {
      onTail?.(cursor.indexes);
      line.update(pieces, cursor.indexes, changed, pieces.length);
      table.push(line.buffer);
    }
    return { from, to: table.count };
  }
}
