// A stream of results from JSON that is ready-made. Yoga writes any stream that a plugin has seen, but it
// takes two writes for each event and joins a long one in a single step; this takes one for hundreds.
import type { Json } from "../../graphql/fast/json-writer.js";
import { EVENT_STREAM, MULTIPART } from "../../graphql/plugin/responses.js";

/** The text that a protocol puts at the start, around each result, into a silence, and at the end. */
export interface Framing {
  readonly type: string;
  readonly start: string;
  readonly before: string;
  readonly after: string;
  readonly ping: string;
  readonly end: string;
}

export const SERVER_SENT_EVENTS: Framing = {
  type: `${EVENT_STREAM}; charset=utf-8`,
  // Node sends the headers only with the first bytes of the body.
  start: ":\n\n",
  before: "event: next\ndata: ",
  after: "\n\n",
  ping: ":\n\n",
  end: "event: complete\ndata:\n\n",
};

const BOUNDARY = "\r\n--graphql";
const PART_HEADERS = "\r\ncontent-type: application/json\r\n\r\n";

/** Apollo's multipart protocol for subscriptions, which Yoga lacks. */
export const APOLLO_PARTS: Framing = {
  type: `${MULTIPART}; boundary="graphql"; subscriptionSpec="1.0"`,
  start: BOUNDARY,
  before: `${PART_HEADERS}{"payload":`,
  after: `}${BOUNDARY}`,
  ping: `${PART_HEADERS}{}${BOUNDARY}`,
  end: "--\r\n",
};

/** Gives a few results, and nothing at the end. */
export type NextResults = () => Promise<Json[] | undefined>;

/** While `next` takes long, pings keep proxies waiting. */
export async function* eventStream(
  next: NextResults,
  framing: Framing,
  pingMs: number,
): AsyncGenerator<Buffer> {
  yield Buffer.from(framing.start);
  for (;;) {
    const coming = next();
    while (!(await settlesWithin(pingMs, coming))) yield Buffer.from(framing.ping);
    const events = await coming;
    if (!events) break;
    let text = "";
    for (const json of events) {
      text += framing.before;
      if (typeof json === "string") text += json;
      else {
        yield* [Buffer.from(text), ...json.filter(({ length }) => length > 0)];
        text = "";
      }
      text += framing.after;
    }
    yield Buffer.from(text);
  }
  yield Buffer.from(framing.end);
}

export function settlesWithin(milliseconds: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settle, settle);
  });
}
