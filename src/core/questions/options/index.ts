// What is left to choose: for each value, how many tuples hold it once some matches are met.

import type { Match } from "../../constraints/rule.js";
import type { Budget } from "../../ground/budget.js";
import { badInput } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import { formatNote } from "../../ground/notes.js";
import type { Work } from "../../ground/work.js";
import { isSelection } from "../../ruled/bases.js";
import { modelInAnyOrder } from "../../ruled/source-model.js";
import type { Source } from "../../spaces/source.js";
import { optionsOfProduct } from "./product.js";
import type { OptionCounts, Options } from "./result.js";
import { optionsOfSelection } from "./selection.js";

export function* optionsOf(source: Source, given: readonly Match[], budget: Budget): Work<Options> {
  const meter = new Meter(budget, {
    path: [],
    advice: () => "The options of this space cost much more than its count. Use fewer items or rules.",
  });
  const model = yield* modelInAnyOrder(source, meter);
  const noted = (counts: OptionCounts): Options => ({ ...counts, notes: budget.notes.all.map(formatNote) });
  if (model?.problem.base.kind === "product") return noted(yield* optionsOfProduct(model, given, meter));
  if (model && isSelection(model.problem.base))
    return noted(yield* optionsOfSelection(model, model.problem.base, source.shape.maxLength, given, meter));
  throw badInput(
    "only products, permutations, combinations and subsets have options, and this space is none of them",
  );
}
