// A cover or a design, as the answer to a query and as the events of a subscription.
import { formatNote } from "../../core/ground/notes.js";
import { type Work, within } from "../../core/ground/work.js";
import type { Tuple } from "../../core/labels/columns.js";
import { improvements } from "../../core/questions/cover/improvements.js";
import type { RowsRequest } from "../../core/questions/cover/request.js";
import type { Source } from "../../core/spaces/source.js";
import { readInput } from "../../spec/read.js";
import type { Operation } from "../runtime/operation.js";
import type { FoundRow } from "../types/found-tuple.js";
import type { Maybe } from "./arguments.js";
import { EventStream } from "./streams.js";

interface RowsArguments {
  readonly of: unknown;
  readonly strength?: Maybe<number>;
  readonly include?: Maybe<unknown[][]>;
  readonly seed?: Maybe<string>;
}

interface Rows {
  readonly tuples: readonly Tuple[];
  readonly notes: readonly string[];
}

export type RowsAnswer<Result> = Omit<Result, "tuples"> & { readonly tuples: FoundRow[] };

type Ask<Result> = (source: Source, request: RowsRequest<Result>) => Work<Result>;

export function* answerRows<Result extends Rows>(
  operation: Operation,
  args: RowsArguments,
  ask: Ask<Result>,
): Work<RowsAnswer<Result>> {
  const { start, answerOf } = yield* prepared(operation, args, ask);
  const answer = answerOf(yield* start());
  operation.tuples += answer.tuples.length;
  return answer;
}

export function* streamRows<Result extends Rows>(
  operation: Operation,
  args: RowsArguments,
  ask: Ask<Result>,
): Work<EventStream<RowsAnswer<Result>>> {
  const { start, answerOf } = yield* prepared(operation, args, ask);
  // Once it has offered an answer it may not start again, or the next one would be worse.
  let hasOffered = false;
  const startInTurn: typeof start = (onBetter) =>
    operation.workspace.counting(
      () =>
        start((best) => {
          hasOffered = true;
          onBetter?.(best);
        }),
      () => !hasOffered,
    );
  const chunkOf = (result: Result) => ({ from: 0n, rows: [answerOf(result)] });
  return new EventStream(
    operation,
    improvements(startInTurn, chunkOf, operation.signal, operation.runRead),
    ({ rows }) => {
      const events = rows as RowsAnswer<Result>[];
      return { events, tuplesPerEvent: events[0].tuples.length };
    },
  );
}

function* prepared<Result extends Rows>(operation: Operation, args: RowsArguments, ask: Ask<Result>) {
  const include = yield* within(
    ["include"],
    readInput({ listOf: "values" }, args.include ?? [], operation.limits),
  );
  const space = yield* operation.open(args.of, ["of"]);
  const request = { strength: args.strength ?? undefined, include, seed: args.seed ?? undefined };
  return {
    start: (onBetter?: RowsRequest<Result>["onBetter"]): Work<Result> =>
      ask(space.source, { ...request, onBetter }),
    answerOf(result: Result): RowsAnswer<Result> {
      operation.hold(8 * result.tuples.length * space.source.shape.maxLength);
      return {
        ...result,
        tuples: result.tuples.map(({ values, layout }, index) => ({ space, values, layout, index })),
        notes: [...space.notes.map(formatNote), ...result.notes],
      };
    },
  };
}
