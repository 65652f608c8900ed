import type { Client } from "graphql-ws";
import { stoppable } from "../core/reading/stream.js";
import type { Value } from "../core/values.js";
import type { Spec } from "../spec/types.js";
import { Feed } from "./feed.js";
import { type Plan, planOf, type StreamOptions, type TextOptions } from "./options.js";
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
  options: StreamOptions = {},
): AsyncIterableIterator<StreamedTuple> {
  const plan = planOf(spec, options);
  return stoppable(options.signal, (signal) => tuples(client, plan, signal, options.onProgress));
}

async function* tuples(
  client: Client,
  plan: Plan,
  signal: AbortSignal,
  onProgress: StreamOptions["onProgress"],
): AsyncGenerator<StreamedTuple> {
  const feed = new Feed(client, plan);
  const pace = plan.perSecond < Infinity ? new Pace(plan.perSecond) : undefined;
  signal.addEventListener("abort", () => feed.close(signal.reason));
  try {
    const total = await feed.total();
    let done = 0n;
    onProgress?.({ done, total });
    while (done < total) {
      const { from, values, texts } = await feed.peek();
      signal.throwIfAborted();
      for (let i = 0, rank = from; i < values.length; i++, rank++) {
        if (pace) await pace.turn(signal);
        yield texts ? { rank, values: values[i], text: texts[i] } : { rank, values: values[i] };
      }
      feed.release();
      done += BigInt(values.length);
      onProgress?.({ done, total });
    }
  } finally {
    feed.close();
  }
}
