import * as z from "zod/mini";
import type { Factor } from "../../core/combinators/factors.js";
import { productSource } from "../../core/combinators/product.js";
import { zipSource } from "../../core/combinators/zip.js";
import { type Work, within } from "../../core/work.js";
import { type Field, flag, itemSources, optional, parts, space, text, withOneOf } from "../fields.js";
import type { FactorSpec, SpecKinds } from "../types.js";
import { type Builder, itemsOf, type Kind } from "./kind.js";
import { where } from "./rules.js";

const factors = (): Field =>
  parts(withOneOf({ ...itemSources(), space: space() }, { name: optional(text()) }));

function* factorsOf(specs: readonly FactorSpec[], builder: Builder): Work<Factor[]> {
  const built: Factor[] = [];
  for (const [i, spec] of specs.entries()) {
    const of = spec.space
      ? yield* within(["factors", i, "space"], builder.space(spec.space))
      : yield* within(["factors", i], itemsOf(spec, builder));
    built.push({ name: spec.name ?? null, of });
  }
  return built;
}

const holdsSpaces = ({ factors }: { factors: readonly FactorSpec[] }): boolean =>
  factors.some(({ space }) => space);

export const product: Kind<SpecKinds["product"]> = {
  schema: () => z.strictObject({ factors: factors(), where: where() }),
  *build(options, builder) {
    return yield* productSource(yield* factorsOf(options.factors, builder), options, builder.budget);
  },
  holdsSpaces,
};

export const zip: Kind<SpecKinds["zip"]> = {
  schema: () => z.strictObject({ factors: factors(), shortest: flag(false) }),
  *build(options, builder) {
    return yield* zipSource(yield* factorsOf(options.factors, builder), options, builder.budget);
  },
  holdsSpaces,
};
