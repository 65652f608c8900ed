// The moves of groups: two items exchange their groups, or one goes alone where the sizes allow. A combination is
// one group and a bench. A row has a cell for each item, whose symbol is `item * groups + group`.
import { accepts, type PlainTest } from "../../constraints/plain-test.js";
import { EMPTY } from "../../engines/local/row-graph.js";
import { type LocalSearch, MAX_STEP_COST, type Moves } from "../../engines/local/search.js";
import type { Tally } from "../../engines/local/tally.js";
import { mixed } from "../../graph/hash.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";

export interface Grouping {
  /** A row has at most this many groups, the bench included. */
  readonly groups: number;
  /** Whether the last of them is the bench, where items are in no interaction. */
  readonly hasBench: boolean;
  /** An item may leave a group that is larger than `min`, and join one that is smaller than `max`. */
  readonly min: number;
  readonly max: number;
  /** Of one group. */
  readonly test: PlainTest | null;
}

const ROWS_WEIGHED = 24;
const PARTNERS = 64;
/** How often a second exchange is tried where the rules refuse the first, as when two items must stay together. */
const SECOND_TRIES = 4;
const NOBODY = -1;

export class GroupMoves implements Moves {
  /** Each group is a linked list of its items, ascending. */
  private readonly firstMember: Int32Array;
  private readonly nextMember: Int32Array;
  private readonly bench: number;
  private readonly tracker: Tracker | undefined;
  private readonly members: Int32Array;
  private readonly hashes: Int32Array;
  /** The row of the move that is being weighed, and its two groups. */
  private row = 0;
  private from = 0;
  private to = 0;

  constructor(
    private readonly grouping: Grouping,
    private readonly search: LocalSearch,
  ) {
    const { cells, width } = search;
    this.firstMember = new Int32Array((cells.length / width) * grouping.groups).fill(NOBODY);
    this.nextMember = new Int32Array(cells.length);
    this.bench = grouping.hasBench ? grouping.groups - 1 : EMPTY;
    this.tracker = grouping.test?.start();
    this.members = new Int32Array(width);
    this.hashes = new Int32Array(grouping.groups);
  }

  set(row: number, item: number, symbol: number, tallies: readonly Tally[]): void {
    const { cells, width } = this.search;
    const { groups } = this.grouping;
    const before = cells[row * width + item];
    if (before !== EMPTY) this.link(row, before - item * groups, item, false, tallies);
    if (symbol !== EMPTY) this.link(row, symbol - item * groups, item, true, tallies);
    cells[row * width + item] = symbol;
  }

  passes(row: number): boolean {
    return this.groupPasses(row, this.from) && this.groupPasses(row, this.to);
  }

  hashOf(row: number): number {
    const { hashes } = this;
    hashes.fill(1);
    for (let item = 0; item < this.search.width; item++) {
      const group = this.groupOf(row, item);
      if (group !== this.bench) hashes[group] = mixed(hashes[group], item + 2);
    }
    return hashes.reduce((sum, hash) => (sum + hash) | 0, 0);
  }

  propose(_: Tally, items: readonly number[], isShort: boolean): void {
    const { live, random, ledger } = this.search;
    const strength = items.length;
    let weighed = 0;
    for (let left = live.length, i = random.below(left); left > 0; left--, i = (i || live.length) - 1) {
      this.row = live[i];
      const { cost } = ledger;
      for (let place = 0; place < strength; place++) {
        const group = this.groupOfOthers(items, place);
        if (group === this.bench || group === NOBODY) continue;
        const isWithThem = group === this.groupOf(this.row, items[place]);
        if (isShort && !isWithThem) this.bring(items[place], group, items);
        else if (!isShort && isWithThem) this.sendAway(items[place]);
      }
      if (ledger.cost > cost && ++weighed === ROWS_WEIGHED) return;
      ledger.cost += 3 * strength;
      if (ledger.cost > MAX_STEP_COST) return;
    }
  }

  private groupOf(row: number, item: number): number {
    return this.search.cells[row * this.search.width + item] - item * this.grouping.groups;
  }

  /** The group that has all the items but the one at this place; NOBODY if they are apart. */
  private groupOfOthers(items: readonly number[], place: number): number {
    if (items.length === 1) return 0;
    const group = this.groupOf(this.row, items[place === 0 ? 1 : 0]);
    for (let other = 1; other < items.length; other++)
      if (other !== place && this.groupOf(this.row, items[other]) !== group) return NOBODY;
    return group;
  }

  /** Weighs putting the item into the group, alone or in place of each member but those that must stay. */
  private bring(item: number, group: number, staying: readonly number[]): void {
    const { row, search } = this;
    this.goAlone(item, group);
    let member = this.firstMember[row * this.grouping.groups + group];
    for (; member !== NOBODY; member = this.nextMember[row * search.width + member])
      if (!staying.includes(member)) this.exchange(item, member, staying);
  }

  private sendAway(item: number): void {
    const { width, random } = this.search;
    const group = this.groupOf(this.row, item);
    for (let left = Math.min(width, PARTNERS), other = random.below(width); left > 0; left--) {
      other = (other || width) - 1;
      if (this.groupOf(this.row, other) === group) continue;
      this.exchange(item, other, []);
      if (left % 4 === 0) this.goAlone(item, this.groupOf(this.row, other));
    }
  }

  private goAlone(item: number, group: number): void {
    const { row, search, bench } = this;
    const { min, max } = this.grouping;
    if (min === max) return;
    [this.from, this.to] = [this.groupOf(row, item), group];
    if (this.from !== bench && this.listMembers(row, this.from) <= min) return;
    if (group !== bench && this.listMembers(row, group) >= max) return;
    search.begin();
    this.write(item, group);
    search.weigh();
  }

  private exchange(item: number, other: number, staying: readonly number[]): void {
    const { row, search } = this;
    this.from = this.groupOf(row, item);
    this.to = this.groupOf(row, other);
    search.begin();
    this.write(item, this.to);
    this.write(other, this.from);
    for (let tries = search.weigh() ? 0 : SECOND_TRIES; tries > 0; tries--) {
      const [second, secondOther] = [this.anyMember(this.from), this.anyMember(this.to)];
      if (second === item || secondOther === other || staying.includes(secondOther)) continue;
      search.begin(2);
      this.write(second, this.to);
      this.write(secondOther, this.from);
      search.weigh();
    }
  }

  /** The group has members. The bench has no list, so this looks along the row. */
  private anyMember(group: number): number {
    const { width, random } = this.search;
    if (group !== this.bench) return this.members[random.below(this.listMembers(this.row, group))];
    let item = random.below(width);
    while (this.groupOf(this.row, item) !== group) item = (item || width) - 1;
    return item;
  }

  private write(item: number, group: number): void {
    this.search.write(this.row * this.search.width + item, item * this.grouping.groups + group);
  }

  private groupPasses(row: number, group: number): boolean {
    if (!this.tracker || group === this.bench) return true;
    const size = this.listMembers(row, group);
    this.search.ledger.cost += 2 * size * (2 + (this.grouping.test?.cost ?? 0));
    return accepts(this.tracker, this.members, size);
  }

  /** Writes a group's items into a list, and returns how many there are. */
  private listMembers(row: number, group: number, into = this.members): number {
    const first = row * this.search.width;
    let count = 0;
    let member = this.firstMember[row * this.grouping.groups + group];
    for (; member !== NOBODY; member = this.nextMember[first + member]) into[count++] = member;
    return count;
  }

  /** Adds an item to a group's list, or takes it out. */
  private link(row: number, group: number, item: number, joins: boolean, tallies: readonly Tally[]): void {
    if (group === this.bench) return;
    const { firstMember, nextMember } = this;
    const [first, head] = [row * this.search.width, row * this.grouping.groups + group];
    let [previous, next] = [NOBODY, firstMember[head]];
    while (next !== NOBODY && next < item) [previous, next] = [next, nextMember[first + next]];
    if (joins) this.tell(row, group, EMPTY, item, tallies);
    if (joins) nextMember[first + item] = next;
    const follower = joins ? item : nextMember[first + item];
    if (previous === NOBODY) firstMember[head] = follower;
    else nextMember[first + previous] = follower;
    if (!joins) this.tell(row, group, item, EMPTY, tallies);
  }

  private tell(row: number, group: number, before: number, after: number, tallies: readonly Tally[]): void {
    for (let i = 0; i < tallies.length; i++)
      tallies[i].change(row, this.listMembers(row, group, tallies[i].others), before, after);
  }
}
