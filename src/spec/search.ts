// Opens a spec for search. Whatever can take rules is read and checked, but counted only if the search asks.
import { Budget, BYTES_PER_STATE } from "../core/ground/budget.js";
import { EverywayError, type InputPath } from "../core/ground/errors.js";
import { adoptNotes, type Note, Notes } from "../core/ground/notes.js";
import type { Numerals } from "../core/ground/numerals.js";
import { type Work, within } from "../core/ground/work.js";
import type { Subspace } from "../core/questions/search/subspace.js";
import type { Shape, Source } from "../core/spaces/source.js";
import { SpaceBuilder } from "./build.js";
import type { SpaceCache } from "./cache.js";
import type { Builder } from "./kinds/kind.js";
import type { SpecLimits } from "./limits.js";
import { readSpec } from "./read.js";
import type { Spec } from "./types.js";
import { uncountedOf } from "./uncounted.js";

export interface OpenSearch {
  readonly subspaces: readonly Subspace[];
  /** One for each subspace. */
  readonly shapes: readonly Shape[];
  readonly notes: readonly Note[];
}

interface Surroundings {
  readonly cache?: SpaceCache;
  readonly numerals?: readonly Numerals[];
  /** Told of more memory that the subspaces keep alive: as they are read, and when one is counted. */
  readonly onKeep?: (bytes: number) => void;
}

/** `path` is where errors in the spec are said to be, now or during the search. */
export function* openSearch(
  given: unknown,
  path: InputPath,
  limits: SpecLimits,
  { cache, numerals = [], onKeep }: Surroundings = {},
): Work<OpenSearch> {
  const spec = yield* within(path, readSpec(given, limits));
  const counter = new SpaceBuilder(limits, cache, numerals);
  const budget = new Budget(limits);
  const reader: Builder = { budget, numerals, space: (inner, inside) => counter.space(inner, inside) };
  const [subspaces, shapes]: [Subspace[], Shape[]] = [[], []];
  const notes = new Notes();
  for (const { spec: own, at, backwards } of subspacesOf(spec, path, false)) {
    const uncounted = yield* within(at, uncountedOf(own, reader, limits));
    const source = uncounted ? null : yield* within(at, counted(own, counter));
    const inside = uncounted ? [...at, ...Object.keys(own)] : at;
    for (const { all } of [counter.budget.notes, budget.notes]) adoptNotes(notes, all.splice(0), inside);
    function* count(maxStates: number): Work<Source> {
      if (source) return source;
      // A cache serves one set of limits.
      const builder = new SpaceBuilder(
        { ...limits, maxStates },
        maxStates === limits.maxStates ? cache : undefined,
        numerals,
      );
      const built = yield* within(at, builder.space(own));
      onKeep?.(builder.budget.keptBytes);
      return built;
    }
    subspaces.push({ uncounted, backwards, count });
    shapes.push((uncounted ?? (source as Source)).shape);
  }
  onKeep?.(counter.budget.keptBytes + budget.keptBytes + BYTES_PER_STATE * budget.states);
  return { subspaces, shapes, notes: notes.all };
}

/** Chains and reverses need no count. */
function subspacesOf(
  spec: Spec,
  at: InputPath,
  backwards: boolean,
): { spec: Spec; at: InputPath; backwards: boolean }[] {
  if (spec.reverse) return subspacesOf(spec.reverse, [...at, "reverse"], !backwards);
  if (!spec.chain?.length) return [{ spec, at, backwards }];
  const subspaces = spec.chain.map((subspace, i) => subspacesOf(subspace, [...at, "chain", i], backwards));
  return (backwards ? subspaces.reverse() : subspaces).flat();
}

function* counted(spec: Spec, counter: SpaceBuilder): Work<Source> {
  try {
    return yield* counter.space(spec);
  } catch (error) {
    if (!(error instanceof EverywayError) || !error.uncountable) throw error;
    const advice =
      " Even in a search, a slice, a shuffle or a factor needs the count; search that space by itself.";
    throw new EverywayError(error.code, error.uncountable + advice, error.path, error.limit);
  }
}
