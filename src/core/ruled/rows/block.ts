// A block is the columns that one factor of a product fills, and an option is one way to fill them. A list fills one
// column, and a zip several at once. Each part of a chain may fill its own, which leaves gaps in the others. Equal values
// count as one value, and equal options as one option.

import type { GraphBuilder } from "../../graph/builder.js";
import type { Meter } from "../../ground/meter.js";
import { keyOf } from "../../ground/values.js";
import type { Work } from "../../ground/work.js";
import { ABSENT, type Row } from "../../labels/columns.js";

export class Column {
  /** Each different value that some tuple holds here, in item order. ABSENT may be among them. */
  readonly values: unknown[] = [];
  /** The items as the user listed them, with equal ones and those that the rules leave out. */
  items: readonly unknown[] = this.values;
  /** The symbol of the first value. */
  start = 0;
  private readonly indexes = new Map<string, number>();

  constructor(readonly name: string | null) {}

  indexOf(value: unknown): number | undefined {
    return this.indexes.get(keyOf(value));
  }

  add(value: unknown): number {
    const key = keyOf(value);
    if (!this.indexes.has(key)) this.indexes.set(key, this.values.push(value) - 1);
    return this.indexes.get(key) as number;
  }
}

const ROOT = 0;
/** The leaf of an option that no tuple takes, or that equals an earlier one. */
const LEFT_OUT = -1;
/** Each cell has an entry in two maps, and a key. */
export const BYTES_PER_CELL = 120;

/** The options are the leaves of a trie, which has a level for each column. */
export class Block {
  readonly columns: Column[] = [];
  /** The fewest columns that an option fills. */
  narrowest = Number.POSITIVE_INFINITY;
  /** Two options differ only in the order of their columns, as (x: 1, y: 2) and (y: 2, x: 1), and count as one. */
  mergesOrders = false;
  /** The column for each name, and for each position in an option that has no name. */
  readonly places = new Map<string | number, number>();
  private readonly children = new Map<string, number>();
  private readonly parents = [ROOT];
  private readonly valueIndexes = [0];
  private readonly leafOfOption: number[] = [];
  private readonly optionOfLeaf = new Map<number, Row>();

  /** `optionAt` gives null for an option that no tuple takes. */
  static *of(count: number, optionAt: (index: number) => Row | null, meter: Meter): Work<Block> {
    const block = new Block();
    const options: (Row | null)[] = [];
    const { places } = block;
    for (let index = 0; index < count; index++) {
      options.push(optionAt(index));
      for (const [position, name] of options[index]?.names.entries() ?? []) {
        if (!places.has(name ?? position))
          places.set(name ?? position, block.columns.push(new Column(name)) - 1);
      }
      if (meter.due(5 + 2 * block.columns.length)) yield;
    }
    for (const option of options) {
      const cells = new Array<unknown>(option ? places.size : 0).fill(ABSENT);
      option?.values.forEach((value, position) => {
        cells[places.get(option.names[position] ?? position) as number] = value;
      });
      meter.hold(BYTES_PER_CELL * cells.length);
      block.leafOfOption.push(option ? block.add(option, cells) : LEFT_OUT);
      if (meter.due(2 + 60 * cells.length)) yield;
    }
    return block;
  }

  get options(): number {
    return this.leafOfOption.length;
  }

  /** The option that has these symbols, one for each of the block's columns. */
  optionOf(symbols: Int32Array): Row {
    // With one column, the leaves were made in the order of its values.
    if (this.columns.length === 1)
      return this.optionOfLeaf.get(1 + symbols[0] - this.columns[0].start) as Row;
    let node = ROOT;
    for (const [i, { start }] of this.columns.entries())
      node = this.children.get(`${node} ${symbols[i] - start}`) as number;
    return this.optionOfLeaf.get(node) as Row;
  }

  /** Adds the nodes that choose among these options, a column at a time, and returns the first. */
  *choice(
    options: readonly number[],
    targets: readonly number[],
    builder: GraphBuilder,
    meter: Meter,
  ): Work<number> {
    const { columns, parents, valueIndexes, leafOfOption } = this;
    if (columns.length === 1) {
      for (let i = 0; i < options.length; i++) {
        const leaf = leafOfOption[options[i]];
        if (leaf !== LEFT_OUT) builder.edge(columns[0].start + valueIndexes[leaf], targets[i]);
      }
      return builder.node();
    }
    let reached = new Map(options.map((option, i) => [leafOfOption[option], targets[i]]));
    reached.delete(LEFT_OUT);
    for (const { start } of columns.toReversed()) {
      const siblings = new Map<number, number[]>();
      for (const node of reached.keys()) {
        if (!siblings.get(parents[node])?.push(node)) siblings.set(parents[node], [node]);
        if (meter.due(10)) yield;
      }
      const above = new Map<number, number>();
      for (const [parent, nodes] of siblings) {
        for (const node of nodes) builder.edge(start + valueIndexes[node], reached.get(node) as number);
        above.set(parent, builder.node());
        if (meter.due(10 + 5 * nodes.length)) yield;
      }
      reached = above;
    }
    return reached.get(ROOT) as number;
  }

  private add(option: Row, cells: readonly unknown[]): number {
    let node = ROOT;
    for (const [i, column] of this.columns.entries()) {
      const index = column.add(cells[i]);
      const key = `${node} ${index}`;
      if (!this.children.has(key)) {
        this.children.set(key, this.parents.push(node) - 1);
        this.valueIndexes.push(index);
      }
      node = this.children.get(key) as number;
    }
    const equal = this.optionOfLeaf.get(node);
    if (equal?.names.some((name, position) => name !== option.names[position])) this.mergesOrders = true;
    if (equal) return LEFT_OUT;
    this.optionOfLeaf.set(node, option);
    this.narrowest = Math.min(this.narrowest, option.values.length);
    return node;
  }
}
