// The columns and values that --given and --where can name, for a space that may have no count.

import { EverywayError } from "../../core/ground/errors.js";
import { Meter } from "../../core/ground/meter.js";
import type { Value } from "../../core/ground/values.js";
import type { Work } from "../../core/ground/work.js";
import { finish } from "../../core/ground/work.js";
import { ABSENT } from "../../core/labels/columns.js";
import { productProblem } from "../../core/ruled/product.js";
import { SpaceBuilder } from "../../spec/build.js";
import { partsOf } from "../../spec/conflict/trial.js";
import { factorsOf } from "../../spec/kinds/factors.js";
import { itemsOf } from "../../spec/kinds/kind.js";
import type { SpecLimits } from "../../spec/limits.js";
import { readSpec } from "../../spec/read.js";
import type { Spec } from "../../spec/types.js";
import { LOCAL_LIMITS } from "../open-space.js";
import type { Choosable } from "../options/given.js";
import { listOfWords, type TypedList } from "../rules/typed-list.js";

/** The parts of a chain may share a column, which then has the values of each. */
export function* columnsOf(spec: Spec, limits: SpecLimits): Work<Choosable[]> {
  const builder = new SpaceBuilder(limits);
  const columns = new Map<string | number | null, Choosable>();
  const add = (column: string | null, position: number | null, items: readonly unknown[]): void => {
    const values = items.filter((value) => value !== ABSENT).map((value) => ({ value }));
    const known = columns.get(column ?? position)?.values ?? [];
    columns.set(column ?? position, { column, position, values: known.concat(values) });
  };
  for (const { spec: part } of partsOf(spec, [])) {
    const listed = part.permutations ?? part.combinations ?? part.subsets ?? part.groups ?? part.derangements;
    if (listed) {
      const { values } = yield* itemsOf(listed, builder);
      for (const name of part.derangements?.named ? values : [null])
        add(name === null ? null : String(name), null, values);
      continue;
    }
    const factors = yield* factorsOf(part.product?.factors ?? [{ space: part }], builder);
    const { problem } = yield* productProblem(factors, {}, new Meter(builder.budget));
    for (const { name, position, items } of problem.base.alphabet.columns) add(name, position, items.values);
    // The rules of an inner space may have left out the very value that is asked about.
    for (const { name, space } of (part.product ?? part.zip)?.factors ?? [{ space: part.slice?.of }])
      for (const { column, values } of space && name === undefined ? yield* columnsOf(space, limits) : [])
        if (column !== null)
          add(
            column,
            null,
            values.map(({ value }) => value),
          );
  }
  return [...columns.values()];
}

/** The same as lists. There are none for a spec that is at fault, since opening it says more. */
export function listsOf(spec: unknown): TypedList[] {
  try {
    return finish(columnsOf(finish(readSpec(spec, LOCAL_LIMITS)), LOCAL_LIMITS)).map(
      ({ column, values }) => ({
        ...listOfWords([], column ?? undefined),
        values: values.map(({ value }) => value as Value),
      }),
    );
  } catch (error) {
    if (error instanceof EverywayError) return [];
    throw error;
  }
}
