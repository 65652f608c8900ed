// GraphQL's `execute` and `subscribe`, on the fast executor.
import { type ExecutionArgs, GraphQLError, locatedError } from "graphql";
import { badInput } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import { coded, errorsIn } from "../errors.js";
import { type Request, readRequest } from "../request/request.js";
import type { MaybePromise, Operation } from "../runtime/operation.js";
import { Events } from "./events.js";
import { type Answer, Executor } from "./executor.js";
import { QueryPlan } from "./plan.js";
import { type Result, resultOf, stringify } from "./result.js";

export function executeFast(args: ExecutionArgs, operation: Operation): MaybePromise<Result> {
  const fail = (error: unknown): Result => failure(error, operation);
  try {
    const result = operation.start(answer(args, operation));
    const outcome = result instanceof Promise ? result.then(({ value }) => value) : result.value;
    return outcome instanceof Promise ? outcome.catch(fail) : outcome;
  } catch (error) {
    return fail(error);
  }
}

/** Boxed, so that the work is over before its promise is awaited. */
function* answer(args: ExecutionArgs, operation: Operation): Work<{ value: MaybePromise<Result> }> {
  const plan = new QueryPlan(yield* readRequest(args, operation), operation);
  operation.type = "query";
  const executor = new Executor(plan, operation);
  const conclude = (answer: Answer): Result => {
    operation.options.onTuples?.(operation.tuples);
    return resultOf(answer, plan);
  };
  const atOnce = yield* executor.respond(args.rootValue);
  return { value: atOnce ? conclude(atOnce) : executor.finish().then(conclude) };
}

export async function subscribeFast(args: ExecutionArgs, operation: Operation): Promise<Events | Result> {
  try {
    const request = await operation.start(readRequest(args, operation));
    operation.type = "subscription";
    operation.options.onSubscription?.();
    const plan = new QueryPlan(request, operation);
    return new Events(await openStream(plan, request), plan, operation);
  } catch (error) {
    return failure(error, operation);
  }
}

async function openStream(
  plan: QueryPlan,
  { rootValue, contextValue: context }: Request,
): Promise<AsyncIterable<unknown>> {
  const [field] = plan.root.fields;
  if (!field?.definition.subscribe) throw badInput("a subscription needs a field that gives events");
  try {
    const info = field.infoAt(field.pathFrom(undefined));
    const stream = await field.definition.subscribe(rootValue, { ...field.arguments.values }, context, info);
    if (stream instanceof Error) throw stream;
    if (Symbol.asyncIterator in Object(stream)) return stream as AsyncIterable<unknown>;
    throw new Error("A subscription's field must give an async iterable.");
  } catch (error) {
    throw locatedError(coded(error), field.nodes, [field.key]);
  }
}

/** An operation that has failed as a whole has errors and no data. */
export function failure(thrown: unknown, operation: Operation): Result {
  if (operation.isCancelled) throw operation.signal.reason;
  const located = (error: unknown): GraphQLError =>
    error instanceof GraphQLError ? error : locatedError(error, undefined);
  return { errors: errorsIn(thrown).map((error) => located(coded(error))), stringify };
}
