// A makeup says how many items of each kind a group has, such as two of skill 3 and one of skill 5. This
// lists the makeups that pass the rules, as a trie for each size. A node adds one item, of its parent's
// kind or a later one. Nodes lie in preorder, so a walk goes down by counting up.

import { IntList } from "../../../graph/pages.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { nextSizes } from "../../../spaces/families/groups/sizes.js";
import type { GroupRules } from "../rules.js";

export const ROOT = -1;

export interface Makeups {
  /** For each node: its item's kind, and which of that kind in the group it is, from 1. */
  readonly kinds: Int32Array;
  readonly copies: Int32Array;
  /** The items before it in the group; the node before it, or ROOT; and the first node that is not below it. */
  readonly depths: Int32Array;
  readonly parents: Int32Array;
  readonly ends: Int32Array;
  /** For each size that has makeups, its run of nodes. */
  readonly bySize: ReadonlyMap<number, readonly [first: number, end: number]>;
}

const FIELDS = 5;

export function* makeupsOf(rules: GroupRules, meter: Meter): Work<Makeups> {
  const held = meter.held;
  const nodes = new IntList(meter);
  const bySize = new Map<number, [number, number]>();
  for (const size of nextSizes(rules.sizes)) {
    const first = nodes.length / FIELDS;
    yield* addTrie(rules, size, nodes, meter);
    if (nodes.length > first * FIELDS) bySize.set(size, [first, nodes.length / FIELDS]);
  }
  const fields: Int32Array[] = [];
  for (let field = 0; field < FIELDS; field++) {
    fields.push(meter.ints(nodes.length / FIELDS));
    for (let node = 0; node * FIELDS < nodes.length; node++) {
      fields[field][node] = nodes.get(node * FIELDS + field);
      if (meter.due(1)) yield;
    }
  }
  meter.release(meter.held - held - 4 * nodes.length);
  const [kinds, copies, depths, parents, ends] = fields;
  return { kinds, copies, depths, parents, ends, bySize };
}

/** Depth first. A node is stored only once a passing group is found below it. */
function* addTrie({ kinds, test }: GroupRules, size: number, nodes: IntList, meter: Meter): Work<void> {
  const tracker = test.start();
  tracker.begin(size);
  const supply = new Int32Array(kinds.length + 1);
  for (let kind = kinds.length - 1; kind >= 0; kind--) supply[kind] = supply[kind + 1] + kinds[kind].length;
  const path: { kind: number; copy: number; node: number }[] = [];
  let [kind, copy, stored] = [0, 1, 0];
  for (;;) {
    if (meter.due(6 + test.cost)) yield;
    if (kind < kinds.length && copy > kinds[kind].length) [kind, copy] = [kind + 1, 1];
    const depth = path.length;
    if (depth < size && supply[kind] - (copy - 1) >= size - depth) {
      path.push({ kind, copy, node: ROOT });
      if (tracker.push(kinds[kind][copy - 1], depth)) {
        copy++;
        continue;
      }
    } else if (depth === size && tracker.passes()) {
      for (; stored < size; stored++) {
        const step = path[stored];
        step.node = nodes.length / FIELDS;
        for (const field of [step.kind, step.copy, stored, path[stored - 1]?.node ?? ROOT, 0])
          nodes.push(field);
      }
    }
    const last = path.pop();
    if (!last) return;
    tracker.pop(kinds[last.kind][last.copy - 1], path.length);
    if (last.node !== ROOT) nodes.set(last.node * FIELDS + FIELDS - 1, nodes.length / FIELDS);
    stored = Math.min(stored, path.length);
    [kind, copy] = [last.kind + 1, 1];
  }
}

/** How many items of this kind the makeup that ends at this node has. */
export function copiesIn({ kinds, copies, parents }: Makeups, leaf: number, kind: number): number {
  let node = leaf;
  while (node !== ROOT && kinds[node] > kind) node = parents[node];
  return node !== ROOT && kinds[node] === kind ? copies[node] : 0;
}

/** Adds the makeup's items to those that are left, or with -1 takes them away. */
export function shift({ kinds, parents }: Makeups, leaf: number, left: Int32Array, change: 1 | -1): void {
  for (let node = leaf; node !== ROOT; node = parents[node]) left[kinds[node]] += change;
}
