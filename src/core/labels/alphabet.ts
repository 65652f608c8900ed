// A label is a number for an item in a list, and an alphabet is all the labels of one space. The engines see only
// labels, never values. In a selection a label is an item's index. In a product each factor has its own run of labels,
// so [S, M] × [red, blue] has the labels 0, 1 and 2, 3, and a label also tells its factor.

import { firstAbove } from "../ground/math/search.js";
import type { Meter } from "../ground/meter.js";
import { keyOf } from "../ground/values.js";
import { charge, finish, type Work } from "../ground/work.js";
import type { Selection } from "../spaces/families/selections/by-size.js";
import { ItemList } from "../spaces/items.js";
import type { Layout, Shape } from "../spaces/source.js";
import { ABSENT, type Column, type Splices, type Tuple } from "./columns.js";

/**
 * All that a rule sees of each item, such as its price: a number for each label from `first` on, and 0 for the
 * others.
 */
export interface Trait {
  readonly first: number;
  readonly values: ArrayLike<number | bigint>;
}

/** Equal items share a number; the numbers count up from 0. */
export interface Equalities {
  readonly valueOfLabel: Int32Array;
  readonly values: number;
}

export class Alphabet {
  /** The first label of each list, then the number of labels. */
  readonly starts: Int32Array;
  readonly size: number;
  /** Some list's items are rows, not single values. Positions in a tuple then differ from lists. */
  readonly hasRows: boolean;
  private knownColumns: readonly Column[] | undefined;
  private byName: Map<string | null, Column> | undefined;
  private readonly byPosition = new Map<number, Column>();

  private constructor(
    readonly lists: readonly ItemList[],
    /** The name of each list; null for a selection. `columns` has the names that users see. */
    readonly names: readonly (string | null)[] | null,
    readonly minSize: number,
    readonly maxSize: number,
    /** How many positions rules may name. That can exceed `maxSize`, as with five of three items. */
    readonly positions = maxSize,
    /** Set for a product with spaces among its factors. */
    readonly splices?: Splices,
  ) {
    this.hasRows = splices?.rows.some((rows) => rows !== null) ?? false;
    this.knownColumns = splices?.columns;
    this.starts = new Int32Array(lists.length + 1);
    for (let i = 0; i < lists.length; i++) this.starts[i + 1] = this.starts[i] + lists[i].length;
    this.size = this.starts[lists.length];
  }

  static ofSelection(list: ItemList, { minSize, maxSize }: Selection, positions?: number): Alphabet {
    return new Alphabet([list], null, minSize, maxSize, positions);
  }

  static ofProduct(
    lists: readonly ItemList[],
    names: readonly (string | null)[],
    splices?: Splices,
  ): Alphabet {
    const positions = splices?.widths.reduce((sum, [, most]) => sum + most, 0);
    return new Alphabet(lists, names, lists.length, lists.length, positions, splices);
  }

  /** Every value of a tuple lies in exactly one column. A selection has a single column, without name or position. */
  get columns(): readonly Column[] {
    const { lists, names } = this;
    this.knownColumns ??= lists.map((items, list) => ({
      name: names?.[list] ?? null,
      position: names && list,
      list,
      items,
    }));
    return this.knownColumns;
  }

  columnNamed(name: string): Column | undefined {
    this.byName ??= new Map(this.columns.map((column) => [column.name, column]));
    return this.byName.get(name);
  }

  /** The values at a position of a product, if they all come from one list. */
  columnAt(position: number): Column | null {
    const { splices, byPosition } = this;
    if (!splices) return this.isProduct ? this.columns[position] : null;
    for (let list = 0, offset = position; list < this.lists.length && !byPosition.has(position); list++) {
      const [least, most] = splices.widths[list];
      charge(1);
      if (offset < least || list === this.lists.length - 1) {
        const values = splices.rows[list]?.map((row) =>
          offset < row.values.length ? row.values[offset] : ABSENT,
        );
        const items = values ? finish(ItemList.of(values)) : this.lists[list];
        byPosition.set(position, { name: this.names?.[list] ?? null, position, list, items });
      }
      if (least !== most) break;
      offset -= least;
    }
    return byPosition.get(position) ?? null;
  }

  /** A fresh tuple, from an index into each position's list. `shape` is that of the space. */
  tupleOf(indexes: ArrayLike<number>, shape: Pick<Shape, "layout">): Tuple {
    if (this.splices) return this.splices.tupleOf(indexes);
    const values = Array.from(indexes, (index, position) => this.lists[this.listAt(position)].values[index]);
    return { values, layout: shape.layout as Layout };
  }

  get isProduct(): boolean {
    return this.names !== null;
  }

  /** No tuple exists: no size is left, or a product has a column without items. */
  get isEmpty(): boolean {
    return this.minSize > this.maxSize || (this.isProduct && this.lists.some(({ length }) => length === 0));
  }

  /** The indexes of all lists. */
  get everyList(): number[] {
    return [...this.lists.keys()];
  }

  listAt(position: number): number {
    return this.isProduct ? position : 0;
  }

  listOf(label: number): number {
    return firstAbove(this.starts, 0, this.lists.length, label) - 1;
  }

  /** For each position, the label of its first item. */
  firstLabels(): Int32Array {
    return this.isProduct ? this.starts : new Int32Array(this.maxSize);
  }

  labelsOf(list: number): Int32Array {
    return new Int32Array(this.lists[list].length).map((_, index) => this.starts[list] + index);
  }

  *equalities(meter: Meter): Work<Equalities> {
    const valueOfLabel = meter.ints(this.size);
    const numbers = new Map<string, number>();
    let label = 0;
    for (const list of this.lists) {
      for (const item of list.values) {
        const key = keyOf(item);
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        valueOfLabel[label++] = numbers.get(key) as number;
        if (meter.due(40 + key.length)) yield;
      }
    }
    return { valueOfLabel, values: numbers.size };
  }
}
