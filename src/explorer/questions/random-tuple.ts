import { isTooComplex } from "../../core/ground/errors.js";
import type { Value } from "../../core/ground/values.js";
import type { Api } from "../api.js";
import type { Accepted } from "../panels/panel.js";

const SAMPLE = `query ExplorerSample($of: SpaceInput!, $seed: String!) {
  tupleSpace(of: $of) { sample(size: 1, seed: $seed) { values } }
}`;
const SEARCH = `query ExplorerAny($of: SpaceInput!, $seed: String!) {
  tupleSearch(of: $of, first: 1, seed: $seed) { values }
}`;

type Tuples = readonly { readonly values: Value[] }[];

/**
 * Undefined if there is none. Where the space can be counted, every tuple is as likely, and a seed gives the same one
 * in every release.
 */
export async function sampleTuple(
  api: Api,
  { of, count }: Accepted,
  seed: string,
  signal: AbortSignal,
): Promise<Value[] | undefined> {
  try {
    if (count !== undefined)
      return (await api.query<{ tupleSpace: { sample: Tuples } }>(SAMPLE, { of, seed }, signal)).tupleSpace
        .sample[0]?.values;
  } catch (error) {
    if (!isTooComplex(error)) throw error;
  }
  return (await api.query<{ tupleSearch: Tuples }>(SEARCH, { of, seed }, signal)).tupleSearch[0]?.values;
}
