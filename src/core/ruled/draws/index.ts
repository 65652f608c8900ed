// Draws are derangements that are narrowed by who may not draw whom, how long the loops are, and rules.

import type { Problem } from "../../constraints/problem.js";
import type { Budget } from "../../ground/budget.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { derangementsShape, isDerangements } from "../../spaces/families/derangements/index.js";
import type { IndexedSource } from "../../spaces/indexed-source.js";
import { ItemList } from "../../spaces/items.js";
import type { Layout, Shape, Source } from "../../spaces/source.js";
import { RuledSource } from "../model.js";
import { orSearch } from "../or-search.js";
import { type Draw, drawModel } from "./counting.js";
import { drawMatcher } from "./matcher.js";
import { drawOf } from "./problem.js";
import type { DrawOptions } from "./reading.js";

const draws = new WeakMap<Source, Draw>();

export function* ruledDraws(items: ItemList, options: DrawOptions, budget: Budget): Work<Source> {
  const shape = derangementsShape(items, options, budget);
  const meter = new Meter(budget);
  const draw = yield* drawOf(items, options, meter);
  const model = yield* orSearch(drawModel(draw, meter));
  const source = new RuledSource(model, new Array(items.length).fill(items), shape, drawMatcher(draw.board));
  draws.set(source, draw);
  return source;
}

/** The draw that a space was counted from. A plain derangement gets one here. Null for any other space. */
export function* drawBehind(source: IndexedSource, meter: Meter): Work<Draw | null> {
  if (!isDerangements(source.family)) return draws.get(source) ?? null;
  return yield* drawOf(source.lists[0] ?? (yield* ItemList.of([])), { named: false, loops: "ANY" }, meter);
}

/** Read and checked but not counted, for search. */
export function* derangementsProblem(
  items: ItemList,
  options: DrawOptions,
  budget: Budget,
): Work<{ shape: Shape & { readonly layout: Layout }; problem: Problem }> {
  const shape = derangementsShape(items, options, budget);
  return { shape, problem: (yield* drawOf(items, options, new Meter(budget))).problem };
}
