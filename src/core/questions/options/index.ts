// What is left to choose: for each value, how many tuples hold it once some matches are met.

import type { Match } from "../../constraints/rule.js";
import type { Budget } from "../../ground/budget.js";
import { badInput } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import { formatNote } from "../../ground/notes.js";
import type { Work } from "../../ground/work.js";
import { isSelection } from "../../ruled/bases.js";
import { drawBehind } from "../../ruled/draws/index.js";
import { modelOf } from "../../ruled/model.js";
import { productProblem } from "../../ruled/product.js";
import { modelInAnyOrder } from "../../ruled/source-model.js";
import { Reverse } from "../../spaces/combinators/reverse.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import { Zip } from "../../spaces/combinators/zip.js";
import { IndexedSource } from "../../spaces/indexed-source.js";
import type { Source } from "../../spaces/source.js";
import { optionsOfDraw } from "./draw.js";
import { optionsOfProduct } from "./product.js";
import type { OptionCounts, Options } from "./result.js";
import { optionsOfSelection } from "./selection.js";

export function* optionsOf(source: Source, given: readonly Match[], budget: Budget): Work<Options> {
  const meter = new Meter(budget, {
    path: [],
    advice: () => "The options of this space cost much more than its count. Use fewer items or rules.",
  });
  const counts = yield* countsOf(source, given, meter);
  return { ...counts, notes: budget.notes.all.map(formatNote) };
}

function* countsOf(source: Source, given: readonly Match[], meter: Meter): Work<OptionCounts> {
  if (source instanceof Shuffle) return yield* countsOf(source.unshuffled, given, meter);
  if (source instanceof Reverse) return yield* countsOf(source.forwards, given, meter);
  // As the only factor of a product, a zip is listed as a table, and keeps its columns.
  if (source instanceof Zip) {
    const { problem } = yield* productProblem([{ name: null, of: source }], {}, meter);
    return yield* optionsOfProduct(yield* modelOf(problem, meter), given, meter);
  }
  const model = yield* modelInAnyOrder(source, meter);
  if (model?.problem.base.kind === "product") return yield* optionsOfProduct(model, given, meter);
  if (model && isSelection(model.problem.base))
    return yield* optionsOfSelection(model, model.problem.base, source.shape.maxLength, given, meter);
  const draw = source instanceof IndexedSource && (yield* drawBehind(source, meter));
  if (draw) return yield* optionsOfDraw(draw, source, given, meter);
  throw badInput(
    "only products, zips, permutations, combinations, subsets and derangements have options, and this space is none of them",
  );
}
