// Picks the diagram that suits a problem. A layered graph suits any; the others are cheaper where they apply.

import { strictest } from "../../constraints/kinds/repeat.js";
import type { Problem } from "../../constraints/problem.js";
import { ofKind } from "../../constraints/problem.js";
import { TUNING } from "../../constraints/tuning.js";
import type { Meter } from "../../ground/meter.js";
import { ready, type Work } from "../../ground/work.js";
import { Counts } from "./counting/counts.js";
import { PathDiagram } from "./counting/path-diagram.js";
import type { Paths } from "./counting/windows.js";
import type { Diagram } from "./diagram.js";
import type { Layered } from "./layered.js";
import type { InParts } from "./orders.js";
import { inCheapestOrder } from "./orders.js";
import { pooledDiagram } from "./pooled/index.js";
import { LiveDiagram } from "./recounting/live-diagram.js";
import { ReorderedDiagram } from "./recounting/reordered-diagram.js";
import { steppedSequences } from "./stepped/step-diagram.js";
import { summedPermutations } from "./summed/index.js";

export function* diagramOf(problem: Problem, meter: Meter): Work<Diagram> {
  const shortcut = yield* shortcutFor(problem, meter);
  if (shortcut) return shortcut;
  const { alphabet, kind } = problem.base;
  function* use(built: Layered | InParts): Work<Diagram> {
    if (built.form === "parts") return yield* LiveDiagram.of(built.graph, alphabet, meter);
    if (!built.graph.levels) return yield* PathDiagram.of(yield* Counts.of(built, meter), alphabet, meter);
    if (kind === "product" && !built.windows) return yield* LiveDiagram.of(built.graph, alphabet, meter);
    return yield* ReorderedDiagram.of(built, alphabet, meter);
  }
  return yield* inCheapestOrder(problem, true, use, meter);
}

/** A graph with an edge for each item, in whatever order is cheap. With `windows`, one sum may stay out of it. */
export function graphOf(problem: Problem, meter: Meter, { windows }: { windows: boolean }): Work<Paths> {
  return inCheapestOrder<Paths>(problem, windows, ready, meter);
}

/** In a permutation, or under a repeat limit, a plain graph would have to remember each set of used items. */
function* shortcutFor(problem: Problem, meter: Meter): Work<Diagram | null> {
  const { kind, alphabet, caps } = problem.base;
  const { maxSize } = alphabet;
  if (kind !== "product" && kind !== "ordered") return null;
  // Pools take equal items for one, whereas a symmetry tells them apart by their places in the list.
  if (ofKind(problem.constraints, "symmetry").length > 0 && alphabet.lists[0].kinds().length < alphabet.size)
    return null;
  const repeats = ofKind(problem.constraints, "repeat");
  const countsUses =
    strictest(repeats, false).times < maxSize || (kind === "ordered" && caps.some((cap) => cap < maxSize));
  if (countsUses)
    return (yield* summedPermutations(problem, meter)) ?? (yield* pooledDiagram(problem, meter));
  const stepped = yield* steppedSequences(problem, meter);
  if (stepped) return stepped;
  // Pools keep every total in the graph, which can be far larger than windows.
  if (ofKind(problem.constraints, "total").some(({ isFine }) => isFine)) return null;
  const isLarge = kind === "ordered" && alphabet.size * maxSize > TUNING.smallGraph;
  return isLarge || repeats.length > 0 ? yield* pooledDiagram(problem, meter) : null;
}
