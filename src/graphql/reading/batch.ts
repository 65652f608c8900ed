// A batch keeps its tuples by front coding: each as the position where it first differs from the one
// before, and its values from there on. abcd, abdc and acbd become 0 abcd, 2 dc and 1 cbd. So a batch
// takes little memory, and its texts are joined only from where they change.

import { due, type Work } from "../../core/ground/work.js";
import type { Span, Take } from "../../core/spaces/reading/walk.js";
import type { Layout } from "../../core/spaces/source.js";
import type { OpenSpace } from "../../spec/open.js";
import type { Operation } from "../runtime/operation.js";
import type { ReadMore } from "../runtime/task.js";
import { rowsAtOnce } from "./rows.js";

/** For each of a few tuples: the first changed position, the length, the layout, and the changed values. */
type Block = unknown[];

const BYTES_PER_ENTRY = 8;
const ENTRY_COST = 5;

export interface Batch extends Span {
  readonly space: OpenSpace;
  readonly blocks: readonly Block[];
}

export class Recorder {
  private blocks: Block[] = [];
  private block: Block = [];
  private rows = 0;
  /** Of the last tuple in this batch. */
  private length = 0;
  private nestedEntries = 0;
  private readonly rowsPerBlock: number;

  constructor(
    private readonly operation: Operation,
    private readonly space: OpenSpace,
  ) {
    this.rowsPerBlock = rowsAtOnce(space.source);
  }

  readonly take: Take<null> = (cursor, changed) => {
    const { block } = this;
    let { values } = cursor;
    let isCopy = false;
    const first = Math.min(changed, this.length, values.length);
    this.length = values.length;
    block.push(first, values.length, cursor.layout);
    for (let i = first; i < values.length; i++) {
      if (!isCopy && Array.isArray(values[i])) {
        // The cursor goes on changing the lists within a tuple.
        [values, isCopy] = [cursor.copy(), true];
        this.nestedEntries += this.space.source.shape.maxLength;
      }
      block.push(values[i]);
    }
    if (++this.rows === this.rowsPerBlock) this.endBlock();
    return null;
  };

  endBatch(from: bigint, size: number): Batch {
    if (this.rows > 0) this.endBlock();
    const { space, blocks } = this;
    [this.blocks, this.length] = [[], 0];
    return { space, blocks, from, limit: BigInt(size) };
  }

  private endBlock(): void {
    this.operation.hold((this.block.length + this.nestedEntries) * BYTES_PER_ENTRY);
    this.blocks.push(this.block);
    [this.block, this.rows, this.nestedEntries] = [[], 0, 0];
  }
}

/** As `Take`: the tuple is valid only during the call. */
export type TakeFromBatch<Entry> = (tuple: { values: unknown[]; layout: Layout }, changed: number) => Entry;

export function readBatch<Entry>({ blocks, space }: Batch, take: TakeFromBatch<Entry>): ReadMore<Entry> {
  const tuple = { values: [], layout: blocks[0][2] as Layout };
  let next = 0;
  return () => readBlock(blocks[next++] ?? [], tuple, take, space.source.shape.maxBytes);
}

/** `tuple` is the last one of the block before. */
function* readBlock<Entry>(
  block: Block,
  tuple: { values: unknown[]; layout: Layout },
  take: TakeFromBatch<Entry>,
  maxBytes: number,
): Work<Entry[]> {
  const { values } = tuple;
  const entries: Entry[] = [];
  for (let at = 0; at < block.length; ) {
    const changed = block[at++] as number;
    const length = block[at++] as number;
    tuple.layout = block[at++] as Layout;
    if (values.length > length) values.length = length;
    for (let i = changed; i < length; i++) values[i] = block[at++];
    entries.push(take(tuple, changed));
  }
  if (due(block.length * ENTRY_COST + entries.length * maxBytes)) yield;
  return entries;
}
