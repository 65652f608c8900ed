import { Chain } from "../../core/spaces/combinators/chain.js";
import { reverseSource } from "../../core/spaces/combinators/reverse.js";
import { Shuffle } from "../../core/spaces/combinators/shuffle.js";
import { Slice } from "../../core/spaces/combinators/slice.js";
import type { Source } from "../../core/spaces/source.js";
import type { Kind } from "./kind.js";

const holdsSpaces = (): boolean => true;

export const chain: Kind<"chain"> = {
  *build(specs, builder) {
    const sources: Source[] = [];
    for (const [i, spec] of specs.entries()) sources.push(yield* builder.space(spec, [i]));
    return new Chain(sources);
  },
  holdsSpaces,
};

export const slice: Kind<"slice"> = {
  *build({ of, from, limit }, builder) {
    return new Slice(
      yield* builder.space(of, ["of"]),
      BigInt(from),
      limit === undefined ? limit : BigInt(limit),
    );
  },
  holdsSpaces,
};

export const reverse: Kind<"reverse"> = {
  *build(spec, builder) {
    return reverseSource(yield* builder.space(spec));
  },
  holdsSpaces,
};

export const shuffle: Kind<"shuffle"> = {
  *build({ of, seed }, builder) {
    return new Shuffle(yield* builder.space(of, ["of"]), seed);
  },
  holdsSpaces,
};
