import { type Work, within } from "../../core/ground/work.js";
import { productSource } from "../../core/ruled/sources.js";
import type { Factor } from "../../core/spaces/combinators/row-shape.js";
import { zipSource } from "../../core/spaces/combinators/zip.js";
import type { FactorSpec } from "../types.js";
import { type Builder, itemsOf, type Kind } from "./kind.js";

export function* factorsOf(specs: readonly FactorSpec[], builder: Builder): Work<Factor[]> {
  const built: Factor[] = [];
  for (const [i, spec] of specs.entries()) {
    const of = spec.space
      ? yield* builder.space(spec.space, ["factors", i, "space"])
      : yield* within(["factors", i], itemsOf(spec, builder, i));
    built.push({ name: spec.name ?? null, of });
  }
  return built;
}

const holdsSpaces = ({ factors, where }: { factors: readonly FactorSpec[]; where?: unknown }): boolean =>
  where === undefined && factors.some(({ space }) => space);

export const product: Kind<"product"> = {
  *build(options, builder) {
    return yield* productSource(yield* factorsOf(options.factors, builder), options, builder.budget);
  },
  holdsSpaces,
};

export const zip: Kind<"zip"> = {
  *build(options, builder) {
    return yield* zipSource(yield* factorsOf(options.factors, builder), options, builder.budget);
  },
  holdsSpaces,
};
