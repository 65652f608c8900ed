import type { Client } from "graphql-ws";
import { knownOptions } from "../core/ground/arguments.js";
import type { Value } from "../core/ground/values.js";
import { stoppable } from "../core/spaces/reading/stream.js";
import type { Spec } from "../spec/types.js";
import { type Batch, Feed } from "./feed.js";
import { flatten } from "./flatten.js";
import {
  READING_OPTIONS,
  type Settings,
  type StreamOptions,
  settingsOf,
  type TextOptions,
} from "./options.js";
import { Pace } from "./pace.js";

export interface StreamedTuple<Values = Value[]> {
  readonly rank: bigint;
  readonly values: Values;
  /** Present when the `text` option is given. */
  readonly text?: string;
}

/**
 * The tuples of a space on a server, in rank order, each exactly once, through dropped connections
 * and restarts. Nothing is sent until the first tuple is asked for.
 */
export function streamTuples<Values = Value[]>(
  client: Client,
  spec: Spec,
  options: StreamOptions & { readonly text: true | TextOptions },
): AsyncIterableIterator<Required<StreamedTuple<Values>>>;
export function streamTuples<Values = Value[]>(
  client: Client,
  spec: Spec,
  options?: StreamOptions,
): AsyncIterableIterator<StreamedTuple<Values>>;
export function streamTuples(
  client: Client,
  spec: Spec,
  given?: StreamOptions,
): AsyncIterableIterator<StreamedTuple> {
  const options = knownOptions(given, [...READING_OPTIONS, "onProgress"]);
  const settings = settingsOf(spec, options);
  const lists = stoppable(options.signal, (signal) =>
    listsOfTuples(client, settings, signal, options.onProgress),
  );
  return flatten(lists, options.signal);
}

async function* listsOfTuples(
  client: Client,
  settings: Settings,
  signal: AbortSignal,
  onProgress: StreamOptions["onProgress"],
): AsyncGenerator<StreamedTuple[]> {
  const feed = new Feed(client, settings);
  const pace = new Pace(settings.perSecond);
  signal.addEventListener("abort", () => feed.close(signal.reason));
  try {
    const total = await feed.total();
    let done = 0n;
    onProgress?.({ done, total });
    while (done < total) {
      const tuples = tuplesOf(await feed.peek());
      yield* pace.lists(tuples, signal);
      feed.release();
      done += BigInt(tuples.length);
      onProgress?.({ done, total });
    }
  } finally {
    feed.close();
  }
}

function tuplesOf(batch: Batch): StreamedTuple[] {
  const { texts } = batch;
  let rank = batch.from;
  return batch.values.map((values, i) =>
    texts ? { rank: rank++, values, text: texts[i] } : { rank: rank++, values },
  );
}
