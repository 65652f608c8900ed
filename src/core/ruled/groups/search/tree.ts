// Splits as a tree of choices, one for each item. A group's first choice is its size, since who leads
// it is settled: the first unused item. Its other members are then chosen in ascending order.

import type { Tree } from "../../../engines/tree/tree.js";
import { charge } from "../../../ground/work.js";
import type { Split } from "../../../spaces/families/groups/group-cursor.js";
import { type GroupSizes, isComplete, nextSizes } from "../../../spaces/families/groups/sizes.js";
import { ANY } from "../../../spaces/families/sums/parts.js";
import type { Tracker } from "../../../spaces/pruned/tracker.js";
import type { GroupRules } from "../rules.js";
import type { LookAhead } from "./look-ahead.js";
import { canMeet, type Share, sharesOf } from "./quota.js";

export interface TreeOptions {
  /** The item with the fewest possible partners leads, which meets dead ends sooner but changes the order. */
  readonly anyOrder?: boolean;
  /** Whether it is known that these many items of each kind cannot be split into groups of these sizes. */
  readonly isDead?: (left: Int32Array, sizes: GroupSizes) => boolean;
}

/** A group that is being chosen, or has been. */
interface Frame {
  /** The leader, then the other items that earlier groups left, ascending. */
  readonly unused: readonly number[];
  /** The sizes that are open to this group and the later ones, and those that this one can choose from. */
  readonly open: GroupSizes;
  readonly sizes: readonly number[];
  /** Once its size is chosen: where in `unused` its members are, what it leaves open, and what the quotas ask of it. */
  readonly places: number[];
  size: number;
  later: GroupSizes;
  shares: readonly Share[];
}

/** About the memory of a tree at its deepest, where each group has a list of the items left for it. */
export function bytesOfTree({ items, groups, min }: GroupSizes): number {
  return 4 * items * Math.min(groups, items / min);
}

export class SplitTree implements Tree, Split {
  readonly members: Int32Array;
  readonly starts = [0];
  private readonly frames: Frame[] = [];
  private frame: Frame;
  protected filled = 0;
  /** Holds the members of the latest group only. */
  private readonly tracker: Tracker;
  protected readonly isUsed: Uint8Array;
  /** The unused items of each kind. */
  private readonly left: Int32Array;

  constructor(
    private readonly rules: GroupRules,
    private readonly ahead: LookAhead,
    private readonly items: readonly unknown[],
    private readonly options: TreeOptions,
  ) {
    this.members = new Int32Array(items.length);
    this.isUsed = new Uint8Array(items.length);
    this.left = Int32Array.from(rules.kinds, ({ length }) => length);
    this.tracker = rules.test.start();
    this.frame = this.frameOf([...items.keys()], rules.sizes);
  }

  choices(): number {
    const { unused, sizes, places, size } = this.frame;
    if (places.length === 0) return sizes.length;
    return places.length === size ? 0 : unused.length - places[places.length - 1] - (size - places.length);
  }

  push(choice: number): boolean {
    const { frame, tracker } = this;
    const { unused, places } = frame;
    if (places.length === 0) this.begin(frame.sizes[choice]);
    const place = places.length === 0 ? 0 : places[places.length - 1] + 1 + choice;
    const item = unused[place];
    this.members[this.filled++] = item;
    this.isUsed[item] = 1;
    this.left[this.rules.kindOf[item]]--;
    charge(this.rules.test.cost);
    if (!tracker.push(item, places.push(place) - 1) || !this.meetsShares(place === 0 ? -1 : item))
      return false;
    if (places.length < frame.size) return this.mayGoOn(item, frame.size - places.length, frame.later);
    const open = frame.later;
    if (!tracker.passes() || this.options.isDead?.(this.left, open) || !this.mayGoOn(item, 0, open))
      return false;

    for (let i = places.length - 1; i >= 0; i--) tracker.pop(unused[places[i]], i);
    this.frames.push(frame);
    this.starts.push(this.filled);
    this.frame = this.frameOf(
      unused.filter((other) => !this.isUsed[other]),
      open,
    );
    return this.frame.sizes.length > 0 || this.isTuple();
  }

  pop(): void {
    const { tracker } = this;
    if (this.frame.places.length === 0) {
      this.frame = this.frames.pop() as Frame;
      this.starts.pop();
      const { unused, places, size } = this.frame;
      tracker.begin(size);
      for (let i = 0; i < size; i++) tracker.push(unused[places[i]], i);
    }
    const item = this.members[--this.filled];
    this.isUsed[item] = 0;
    this.left[this.rules.kindOf[item]]++;
    this.frame.places.pop();
    tracker.pop(item, this.frame.places.length);
  }

  isTuple(): boolean {
    return isComplete(this.frame.open);
  }

  values(): unknown[] {
    return this.frames
      .map(({ unused, places }) => places.map((place) => unused[place]).sort((a, b) => a - b))
      .sort((a, b) => a[0] - b[0])
      .map((group) => group.map((item) => this.items[item]));
  }

  /** Only the ways to finish this group differ between choices of a member, since the later groups have equally many. */
  logShare(choice: number): number {
    const { places, size } = this.frame;
    const [needed, spare] = [size - places.length - 1, this.choices() - 1 - choice];
    let sum = 0;
    for (let i = 1; places.length > 0 && i <= needed; i++) sum += Math.log((spare + i) / i);
    return sum;
  }

  /** The next choice on the way to this split, in a tree of the public order. */
  choiceTowards({ members, starts }: Split): number {
    const { unused, sizes, places } = this.frame;
    const group = this.frames.length;
    if (places.length === 0) return sizes.indexOf(starts[group + 1] - starts[group]);
    const next = places[places.length - 1] + 1;
    return unused.indexOf(members[this.filled], next) - next;
  }

  /** A subclass may prune here. The rules have passed the item, and its group needs this many more. */
  protected mayGoOn(_item: number, _needed: number, _later: GroupSizes): boolean {
    return true;
  }

  private begin(size: number): void {
    const { frame } = this;
    frame.later = frame.open.after(size);
    const { items: rest, groups: later, min, max } = frame.later;
    const [fewest, most] = later === ANY ? [Math.ceil(rest / max), Math.floor(rest / min)] : [later, later];
    frame.size = size;
    frame.shares = rest === 0 ? [] : sharesOf(this.ahead.quotas, frame.unused, fewest, most);
    this.tracker.begin(size);
  }

  private meetsShares(floor: number): boolean {
    const { shares, unused, places, size } = this.frame;
    for (const share of shares) {
      let sum = 0;
      for (let i = 0; i < places.length; i++) sum += share.quota.weights[unused[places[i]]];
      if (!canMeet(share, sum, size - places.length, floor, this.isUsed)) return false;
    }
    return true;
  }

  /** Begins a group. It gets no sizes to choose from if some item has too few possible partners left. */
  private frameOf(unused: number[], open: GroupSizes): Frame {
    const { kindOf, isOrdered } = this.rules;
    const { clashes } = this.ahead;
    charge(20 + unused.length);
    let isHopeless = false;
    if (clashes && unused.length > 0) {
      const { kind, partners } = loneliest(this.left, clashes);
      isHopeless = partners + 1 < open.min;
      if (this.options.anyOrder && !isOrdered)
        unused.unshift(
          ...unused.splice(
            unused.findIndex((item) => kindOf[item] === kind),
            1,
          ),
        );
    }
    const sizes = isHopeless || unused.length === 0 ? [] : nextSizes(open);
    return { unused, open, sizes, places: [], size: 0, later: open, shares: [] };
  }
}

/** Of the kinds that are left, the one whose items could share a group with the fewest others. */
function loneliest(left: Int32Array, clashes: Uint8Array): { kind: number; partners: number } {
  const best = { kind: 0, partners: Number.POSITIVE_INFINITY };
  for (let kind = 0; kind < left.length; kind++) {
    if (left[kind] === 0) continue;
    const row = kind * left.length;
    let partners = clashes[row + kind] - 1;
    for (let other = 0; other < left.length; other++) if (clashes[row + other] === 0) partners += left[other];
    if (partners < best.partners) [best.kind, best.partners] = [kind, partners];
    charge(left.length >> 2);
  }
  return best;
}
