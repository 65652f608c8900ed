// What resolvers return in place of slow results. Any executor can await one, since it is a lazy
// promise; the fast executor runs its work in line, and writes a listing out as it is read.
import { nextTurn } from "../../core/scheduler.js";
import type { Work } from "../../core/work.js";
import { coded } from "../errors.js";
import { type Operation, operationOf } from "./operation.js";

export class Task<T> implements PromiseLike<T> {
  private promise: Promise<T> | undefined;

  constructor(
    private readonly operation: Operation,
    readonly work: Work<T>,
  ) {}

  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    // An executor may start any number of fields at once, so even the first slice waits its turn.
    this.promise ??= nextTurn()
      .then(() => this.operation.run(this.work))
      .catch((error) => Promise.reject(coded(error)));
    return this.promise.then(onValue, onError);
  }
}

/** Gives the next few entries of a list, and none at its end. */
export type ReadMore<T> = () => Work<T[]>;

export class Listing<T> extends Task<T[]> {
  constructor(
    operation: Operation,
    readonly readMore: ReadMore<T>,
  ) {
    super(operation, readAll(readMore));
  }
}

function* readAll<T>(readMore: ReadMore<T>): Work<T[]> {
  const all: T[] = [];
  for (let more = yield* readMore(); more.length > 0; more = yield* readMore()) all.push(...more);
  return all;
}

/** Typed as a promise, which is what Pothos expects of a resolver. */
export function task<T>(context: object, start: (operation: Operation) => Work<T>): Promise<T> {
  const operation = operationOf(context);
  return new Task(operation, start(operation)) as PromiseLike<T> as Promise<T>;
}

/** `start` may refuse its arguments. */
export function listing<T>(context: object, start: (operation: Operation) => ReadMore<T>): Promise<T[]> {
  const operation = operationOf(context);
  try {
    return new Listing(operation, start(operation)) as PromiseLike<T[]> as Promise<T[]>;
  } catch (error) {
    throw coded(error);
  }
}
