// Draws are derangements that are narrowed by who may not draw whom, how long the loops are, and rules.

import type { Problem } from "../../constraints/problem.js";
import type { Budget } from "../../ground/budget.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { derangementsShape } from "../../spaces/families/derangements/index.js";
import type { ItemList } from "../../spaces/items.js";
import type { Layout, Shape, Source } from "../../spaces/source.js";
import { RuledSource } from "../model.js";
import { orSearch } from "../or-search.js";
import { drawModel } from "./counting.js";
import { drawMatcher } from "./matcher.js";
import { drawOf } from "./problem.js";
import type { DrawOptions } from "./reading.js";

export function* ruledDraws(items: ItemList, options: DrawOptions, budget: Budget): Work<Source> {
  const shape = derangementsShape(items, options, budget);
  const meter = new Meter(budget);
  const draw = yield* drawOf(items, options, meter);
  const model = yield* orSearch(drawModel(draw, meter));
  return new RuledSource(model, new Array(items.length).fill(items), shape, drawMatcher(draw.board));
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
