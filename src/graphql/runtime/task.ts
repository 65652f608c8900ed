// What resolvers return in place of slow results. Any executor or plugin can await one, since it is a
// lazy promise; the fast executor runs its work in line, and writes a listing out as it is read.
import type { Work } from "../../core/ground/work.js";
import { coded } from "../errors.js";
import { operationOf } from "./context.js";
import type { Operation } from "./operation.js";

export class Task<T> implements Promise<T> {
  readonly [Symbol.toStringTag] = "Task";
  private promise: Promise<T> | undefined;

  constructor(
    private readonly operation: Operation,
    readonly work: Work<T>,
  ) {}

  /** Once something has awaited it, nobody else may run its work. */
  get isStarted(): boolean {
    return this.promise !== undefined;
  }

  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.promise ??= this.operation
      .enqueue(flattened(this.work))
      .catch((error) => Promise.reject(coded(error)));
    return this.promise.then(onValue, onError);
  }

  catch<B = never>(onError?: ((error: unknown) => B | PromiseLike<B>) | null): Promise<T | B> {
    return this.then(undefined, onError);
  }

  finally(onEnd?: (() => void) | null): Promise<T> {
    return this.then().finally(onEnd);
  }
}

/** A task that gives another runs that in its own turn. Awaiting it would wait for the end of this turn, for ever. */
function* flattened<T>(work: Work<T>): Work<T> {
  const result = yield* work;
  return result instanceof Task ? yield* result.work : result;
}

/** Gives the next few entries of a list, and none at its end. */
export type ReadMore<T> = () => Work<T[]>;

export class Listing<T> extends Task<T[]> {
  constructor(
    operation: Operation,
    readonly readMore: ReadMore<T>,
  ) {
    super(operation, readAll(operation, readMore));
  }
}

/** A listing that is awaited is held whole, so it is counted. */
export function* readAll<T>(operation: Operation, readMore: ReadMore<T>): Work<T[]> {
  const all: T[] = [];
  for (let more = yield* readMore(); more.length > 0; more = yield* readMore()) {
    operation.hold(more.reduce((bytes: number, entry) => bytes + memoryOf(entry), 0));
    all.push(...more);
  }
  return all;
}

const BYTES_PER_ENTRY = 96;
const BYTES_PER_POSITION = 8;

/** An entry is a text, a list of values, or an object that may have such a list. */
function memoryOf(entry: unknown): number {
  if (typeof entry === "string") return BYTES_PER_ENTRY + entry.length;
  const values = Array.isArray(entry) ? entry : (entry as { values?: unknown[] } | null)?.values;
  return BYTES_PER_ENTRY + (values?.length ?? 0) * BYTES_PER_POSITION;
}

/**
 * `start` may be dropped and called again, if it turns out to need much memory while the server is full.
 * For what is asked often, `start` should be a generator function that is declared once, and given `args`.
 * V8 makes a new hidden class for each new one, which keeps the whole request until a full collection.
 */
export function task<T, Args extends unknown[]>(
  context: object,
  start: (operation: Operation, ...args: Args) => Work<T>,
  ...args: Args
): Promise<T> {
  const operation = operationOf(context);
  const work = operation.workspace.counting(() => start(operation, ...args));
  return new Task(operation, work);
}

/** `start` may refuse its arguments. */
export function listing<T>(context: object, start: (operation: Operation) => ReadMore<T>): Promise<T[]> {
  const operation = operationOf(context);
  try {
    const readMore = start(operation);
    return new Listing(operation, () => operation.workspace.countingOnce(readMore()));
  } catch (error) {
    throw coded(error);
  }
}
