// Settings under which small spaces are counted as large ones are, so that brute force can check each engine.
import { afterEach } from "vitest";
import { TUNING } from "../../../src/core/constraints/tuning.js";
import type { Source } from "../../../src/core/spaces/source.js";

const DEFAULTS = { ...TUNING };
const WINDOWS = { smallGraph: -1, digitsPerEdge: 1000 };
const OWN_ORDER = {
  leastExcess: Number.NEGATIVE_INFINITY,
  publicStates: () => 0,
  diagramStates: () => Number.POSITIVE_INFINITY,
};

export const TUNINGS = {
  small: {},
  large: WINDOWS,
  scattered: { smallReach: -1 },
  pruned: { diagramStates: () => 0, propagates: false },
  propagated: { diagramStates: () => 0, propagates: true },
  parts: OWN_ORDER,
  reordered: { ...OWN_ORDER, allowsParts: false },
  reorderedLarge: { ...OWN_ORDER, ...WINDOWS, allowsParts: false },
  searching: { ...WINDOWS, stepEffort: 10_000 },
  seeking: { stepEffort: 12 },
};

afterEach(() => void Object.assign(TUNING, DEFAULTS));

/** Lasts until the end of the test. */
export const tune = (name: keyof typeof TUNINGS) => void Object.assign(TUNING, DEFAULTS, TUNINGS[name]);

export function engineOf({ model }: Source) {
  return model?.diagram?.engine ?? (model?.family.constructor.name === "PrunedFamily" ? "pruned" : "none");
}
