import * as z from "zod/mini";
import { Chain } from "../../core/combinators/chain.js";
import { reverseSource } from "../../core/combinators/reverse.js";
import { Shuffle } from "../../core/combinators/shuffle.js";
import { Slice } from "../../core/combinators/slice.js";
import type { Source } from "../../core/source.js";
import { within } from "../../core/work.js";
import { optional, parts, rank, space } from "../fields.js";
import type { SpecKinds } from "../types.js";
import type { Kind } from "./kind.js";

const holdsSpaces = (): boolean => true;

export const chain: Kind<SpecKinds["chain"]> = {
  schema: () => parts(space()),
  *build(specs, builder) {
    const sources: Source[] = [];
    for (const [i, spec] of specs.entries()) sources.push(yield* within([i], builder.space(spec)));
    return new Chain(sources);
  },
  holdsSpaces,
};

export const slice: Kind<SpecKinds["slice"]> = {
  schema: () => z.strictObject({ of: space(), from: optional(rank(), "0"), limit: optional(rank()) }),
  *build({ of, from = 0, limit }, builder) {
    return new Slice(
      yield* within(["of"], builder.space(of)),
      BigInt(from),
      limit === undefined ? limit : BigInt(limit),
    );
  },
  holdsSpaces,
};

export const reverse: Kind<SpecKinds["reverse"]> = {
  schema: space,
  *build(spec, builder) {
    return reverseSource(yield* builder.space(spec));
  },
  holdsSpaces,
};

export const shuffle: Kind<SpecKinds["shuffle"]> = {
  // In a spec file, `seed: 7` is what people write.
  schema: () =>
    z.strictObject({ of: space(), seed: z.pipe(z.union([z.string(), z.int()]), z.transform(String)) }),
  *build({ of, seed }, builder) {
    return new Shuffle(yield* within(["of"], builder.space(of)), seed);
  },
  holdsSpaces,
};
