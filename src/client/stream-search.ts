import type { Client } from "graphql-ws";
import { knownOptions, seedText } from "../core/ground/arguments.js";
import type { Value } from "../core/ground/values.js";
import { stoppable } from "../core/spaces/reading/stream.js";
import type { Spec } from "../spec/types.js";
import { flatten } from "./flatten.js";
import { READING_OPTIONS, type StreamOptions, settingsOf } from "./options.js";
import { Pace } from "./pace.js";
import { SearchFeed, type StreamedResult } from "./search-feed.js";

/** `from` counts results, since a search has no ranks. The order and the caps are as in `search`. */
export interface StreamSearchOptions extends Omit<StreamOptions, "onProgress"> {
  readonly maximize?: string;
  readonly minimize?: string;
  readonly seed?: string | number;
  readonly maxShared?: number;
  readonly maxUses?: number;
}

const OPTIONS = ["maximize", "minimize", "seed", "maxShared", "maxUses", ...READING_OPTIONS] as const;

/**
 * The results of a search on a server, each exactly once, through dropped connections and restarts. It throws
 * BAD_CURSOR if the server's order has changed meanwhile. Nothing is sent until the first result is asked for.
 */
export function streamSearch<Values = Value[]>(
  client: Client,
  spec: Spec,
  options?: StreamSearchOptions,
): AsyncIterableIterator<StreamedResult<Values>> {
  const { maximize, minimize, seed, maxShared, maxUses, ...reading } = knownOptions(options, OPTIONS);
  const settings = settingsOf(spec, reading);
  const question = {
    maximize,
    minimize,
    seed: seed === undefined ? seed : seedText(seed),
    maxShared,
    maxUses,
  };
  const lists = stoppable(reading.signal, async function* (signal) {
    const pace = new Pace(settings.perSecond);
    for await (const list of new SearchFeed(client, settings, question, signal).lists())
      yield* pace.lists(list, signal);
  });
  return flatten(lists as AsyncIterator<StreamedResult<Values>[]>, reading.signal);
}
