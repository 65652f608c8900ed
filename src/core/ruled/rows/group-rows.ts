// Splits into groups as rows. An interaction is some items in one group.
import { Interactions, waysToTake } from "../../engines/local/interactions.js";
import { EMPTY, symbolsOf } from "../../engines/local/row-graph.js";
import type { LocalSearch, Moves } from "../../engines/local/search.js";
import { quoted } from "../../ground/errors.js";
import { charge, type Work } from "../../ground/work.js";
import type { Tuple } from "../../labels/columns.js";
import { GivenSizes, nextSizes } from "../../spaces/families/groups/sizes.js";
import type { Groups } from "../../spaces/families/groups/splits.js";
import { ANY } from "../../spaces/families/sums/parts.js";
import { lowestRank } from "../../spaces/source.js";
import { RuledSplits } from "../groups/counting/index.js";
import type { GroupRules } from "../groups/rules.js";
import { roundsFor } from "./algebra/schedules.js";
import type { RowFamily } from "./family.js";
import { GroupMoves } from "./group-moves.js";
import { requireDifferentItems } from "./matrix.js";

/** The search for a group that holds some items gives up after trying this many members. */
const MOST_TRIES = 20_000;
/** Search finds rounds without a repeat at once where each item meets up to this share of the others. */
const EASY_SHARE = 0.7;

export class GroupRows implements RowFamily {
  readonly kind = "groups";
  readonly matrix = null;
  readonly items: readonly unknown[];
  readonly width: number;
  readonly strengths: RowFamily["strengths"];
  readonly hasRules: boolean;
  private readonly rules: GroupRules | null;
  /** The sizes that a group can have, and the most groups in a row. */
  private readonly sizes: number[];
  private readonly groups: number;

  constructor(readonly source: Groups) {
    const { items, sizes, splits } = source;
    requireDifferentItems(items);
    this.items = items.values;
    this.width = items.length;
    this.rules = splits instanceof RuledSplits ? splits.rules : null;
    this.hasRules = this.rules !== null;
    this.sizes = nextSizes(sizes);
    this.groups = Math.min(sizes.groups, Math.floor(items.length / (this.sizes[0] ?? 1)));
    this.strengths = {
      least: 2,
      most: Math.max(2, this.sizes.at(-1) ?? 0),
      why: "the size of the largest group",
    };
  }

  interactionsOf(strength: number): Interactions {
    return new Interactions(symbolsOf(new Array(this.width).fill(1)), strength);
  }

  perRow({ strength }: Interactions): number {
    const { most } = this.strengths;
    return (this.width / most) * waysToTake(new Array(most).fill(1), strength);
  }

  rulesOut(strength: number, items: Int32Array): boolean {
    const sizes = this.sizes.filter((size) => size >= strength);
    return this.rules
      ? !sizes.some((size) => mayShareGroup(items, size, this.rules as GroupRules))
      : sizes.length === 0;
  }

  movesIn(search: LocalSearch): Moves {
    const { groups, sizes, rules, source } = this;
    // Where the sizes are listed, nobody can go alone without changing the list.
    const [min, max] = source.sizes instanceof GivenSizes ? [0, 0] : [sizes[0], sizes[sizes.length - 1]];
    return new GroupMoves({ groups, hasBench: false, min, max, test: rules?.test ?? null }, search);
  }

  rowOf(values: readonly unknown[]): Int32Array {
    const row = new Int32Array(this.width).fill(EMPTY);
    for (const [group, members] of (values as unknown[][]).entries()) {
      for (const [item] of members.map((member) => this.source.items.indexesOf(member)))
        row[item] = item * this.groups + group;
    }
    return row;
  }

  /** Groups and their members may come in any order. */
  *read(given: unknown): Work<Int32Array | string> {
    const { items } = this.source;
    if (!Array.isArray(given) || !given.every(Array.isArray))
      return `expected a list of groups, found ${quoted(given)}`;
    const seen = new Set<number>();
    for (const member of given.flat()) {
      const [item] = items.indexesOf(member);
      if (item === undefined) return `there is no item ${quoted(member)}`;
      if (seen.has(item)) return `it has ${quoted(member)} twice`;
      seen.add(item);
    }
    if (seen.size < this.width) return `it lacks ${quoted(items.values.find((_, item) => !seen.has(item)))}`;
    const filled = given.filter(({ length }) => length > 0);
    const row = filled.length <= this.groups ? this.rowOf(filled) : null;
    return row && (yield* this.admits(row)) ? row : "its groups have other sizes, or break a rule";
  }

  tupleOf(row: Int32Array): Tuple {
    const { items, shape } = this.source;
    return {
      values: this.membersOf(row).map((group) => group.map((item) => items.values[item])),
      layout: shape.layout,
    };
  }

  *admits(row: Int32Array): Work<boolean> {
    return (yield* lowestRank(this.source, this.tupleOf(row).values)) !== null;
  }

  *pattern(first: Int32Array, rows: number): Work<Iterable<Int32Array>> {
    const { width, groups } = this;
    if (width === 0) return [];
    const count = this.groupCountFor(rows);
    // The items are dealt out as evenly as they go, so any empty seats are the last.
    const items = this.membersOf(first)
      .sort((a, b) => b.length - a.length)
      .flat();
    const seatOf = new Int32Array(width);
    for (let group = 0, next = 0; group < count; group++)
      for (let seat = group; seat < width; seat += count) seatOf[items[next++]] = seat;
    return (function* () {
      for (const round of roundsFor(count, Math.ceil(width / count)))
        yield seatOf.map((seat, item) => item * groups + round(seat));
    })();
  }

  /** Where it is free, the fewest groups that leave nobody likely to meet twice. Pairs can always use up every meeting. */
  private groupCountFor(rounds: number): number {
    const { width, groups, source } = this;
    let count = source.sizes.groups === ANY ? Math.ceil(width / (this.sizes.at(-1) ?? 1)) : groups;
    while (count < groups && width > 2 * count && rounds * (width / count - 1) > EASY_SHARE * (width - 1))
      count++;
    return count;
  }

  /** In the space's order: by their first items. */
  private membersOf(row: Int32Array): number[][] {
    const members = new Map<number, number[]>();
    for (const [item, symbol] of row.entries()) {
      const group = symbol - item * this.groups;
      if (!members.get(group)?.push(item)) members.set(group, [item]);
    }
    return [...members.values()];
  }
}

/** False only if no group of this size that holds the items passes the rules. */
function mayShareGroup(items: Int32Array, size: number, { test, isOrdered, kindOf }: GroupRules): boolean {
  const tracker = test.start();
  // The given items go first where the rules allow, since it is most often they that break one.
  const rest = [...kindOf.keys()].filter((item) => isOrdered || !items.includes(item));
  const order = isOrdered ? rest : [...items, ...rest];
  let tries = 0;
  const fill = (position: number, from: number, owed: number): boolean => {
    if (position === size) return owed === 0 && tracker.passes();
    for (let place = from; place < order.length && owed <= size - position; place++) {
      if (++tries > MOST_TRIES || position > 1000) return true;
      const isOwed = items.includes(order[place]);
      if (tracker.push(order[place], position) && fill(position + 1, place + 1, owed - Number(isOwed)))
        return true;
      tracker.pop(order[place], position);
      if (isOwed) break;
    }
    return false;
  };
  tracker.begin(size);
  const mayShare = fill(0, 0, items.length);
  charge(order.length + tries * (3 + test.cost));
  return mayShare;
}
