// Keeps the least of a permutation's rotations and reversals. It comes from `upTo`, and from no rule.
import { END } from "../../graph/graph.js";
import { Interner } from "../../graph/interner.js";
import { type Machine, PASSED } from "../../graph/refine.js";
import type { Culprit, Meter } from "../../ground/meter.js";
import { ready } from "../../ground/work.js";
import { LeastTracker, type Symmetries } from "../../spaces/families/selections/symmetric/least.js";
import type { Base } from "../base.js";
import type { ConstraintKind } from "../kind.js";

export interface Symmetry extends Symmetries {
  readonly kind: "symmetry";
  readonly culprit: Culprit;
}

export function symmetryOf(symmetries: Symmetries): Symmetry {
  const advice = (): string =>
    "With upTo, a count has to tell all items apart. Use fewer items, or a smaller size.";
  return { ...symmetries, kind: "symmetry", culprit: { path: ["upTo"], origins: [], advice } };
}

const allDiffer = ({ caps }: Base): boolean => caps.every((cap) => cap === 1);

export const symmetryKind: ConstraintKind<Symmetry> = {
  traits({ reverses }, base) {
    const { size, minSize } = base.alphabet;
    // A round table of all the items only has to seat the lowest first.
    const seesOne = !reverses && minSize === size && allDiffer(base);
    return [{ first: 0, values: new Int32Array(seesOne ? 1 : size).map((_, label) => label + 1) }];
  },
  readsOrder: () => true,
  *stages([symmetry], base) {
    return [{ culprit: symmetry.culprit, machine: (_, meter) => ready(machineOf(symmetry, base, meter)) }];
  },
  *test([symmetry], { caps }) {
    return { cost: 1, start: () => new LeastTracker(symmetry, caps) };
  },
};

/** The state is the prefix. Where all items differ, later ones are only compared with its first one or two. */
function machineOf(symmetry: Symmetry, base: Base, meter: Meter): Machine {
  const { minSize, maxSize } = base.alphabet;
  const remembered = !allDiffer(base) ? maxSize : symmetry.rotates && symmetry.reverses ? 2 : 1;
  const tracker = new LeastTracker(symmetry, base.caps);
  const interner = new Interner(meter);
  const prefix = meter.ints(remembered + 1);
  return {
    cost: 16 + 2 * remembered,
    start: () => interner.numberOf(prefix, 0),
    follow(state, label, target, draft) {
      const length = interner.read(state, prefix) + 1;
      prefix[length - 1] = label;
      tracker.begin(target === END ? length : Math.max(minSize, length + 1));
      for (let position = 0; position < length; position++)
        if (!tracker.push(prefix[position], position)) return;
      if (target !== END) draft.add(label, target, interner.numberOf(prefix, Math.min(length, remembered)));
      else if (tracker.passes()) draft.add(label, target, PASSED);
    },
  };
}
