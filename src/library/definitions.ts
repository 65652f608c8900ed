// A conflict builds a space again with fewer rules, so the library remembers how each space was defined.

import { withCheckParsers } from "../check/rules.js";
import type { Value } from "../core/ground/values.js";
import type { Work } from "../core/ground/work.js";
import { Chain } from "../core/spaces/combinators/chain.js";
import { Reverse } from "../core/spaces/combinators/reverse.js";
import type { Factor } from "../core/spaces/combinators/row-shape.js";
import { Shuffle } from "../core/spaces/combinators/shuffle.js";
import { Slice } from "../core/spaces/combinators/slice.js";
import { Zip } from "../core/spaces/combinators/zip.js";
import { ItemList } from "../core/spaces/items.js";
import type { Source } from "../core/spaces/source.js";
import type { Definition } from "../spec/conflict/trial.js";
import type { KindName } from "../spec/kinds/kind.js";
import type { FactorSpec } from "../spec/types.js";

/** Data and no closure, so that only a bundle with `conflict` holds `definitionOf` and the combinators that it knows. */
type Origin = { readonly kind: KindName; readonly from: ItemList | Factor[]; readonly options: object };

/** A string is the JSON of a spec. */
export const origins = new WeakMap<Source, Origin | string>();

/** Builds a family from its items or factors. `build` gets the options with a parser for each check. */
export function* defined<From extends ItemList | Factor[], Options extends object>(
  kind: KindName,
  from: From,
  options: Options,
  build: (from: From, parsed: Options) => Work<Source>,
): Work<Source> {
  const source = yield* build(from, withCheckParsers(options));
  origins.set(source, { kind, from, options });
  return source;
}

function factorsIn(factors: readonly Factor[]): { factors: FactorSpec[] } {
  const contentOf = (of: ItemList | Source) =>
    of instanceof ItemList ? { items: of.values as Value[] } : { space: definitionOf(of) };
  return { factors: factors.map(({ name, of }) => ({ name: name ?? undefined, ...contentOf(of) })) };
}

export function definitionOf(source: Source): Definition {
  const origin = origins.get(source);
  if (typeof origin === "string") return JSON.parse(origin);
  if (origin) {
    const { kind, from, options } = origin;
    return {
      [kind]: { ...options, ...(from instanceof ItemList ? { items: from.values } : factorsIn(from)) },
    };
  }
  if (source instanceof Chain) return { chain: source.sources.map(definitionOf) };
  if (source instanceof Zip) return { zip: { ...factorsIn(source.factors), shortest: true } };
  if (source instanceof Reverse) return { reverse: definitionOf(source.forwards) };
  if (source instanceof Shuffle)
    return { shuffle: { of: definitionOf(source.unshuffled), seed: source.seed } };
  if (!(source instanceof Slice)) return { built: source };
  const { whole, from, count } = source;
  const limit = from + count < whole.count ? String(count) : undefined;
  return { slice: { of: definitionOf(whole), from: String(from), limit } };
}
