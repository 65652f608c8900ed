// How a resolver finds its operation in the GraphQL context, which belongs to whoever runs the schema.
import type { ServerResponse } from "node:http";
import { Lease, MemoryPool } from "./memory.js";
import { Operation } from "./operation.js";
import { Service } from "./service.js";

export const OPERATION: unique symbol = Symbol("everyway.operation");
/** What the request's long integers were rounded to, if it has any. */
export const ROUNDED: unique symbol = Symbol("everyway.rounded");

/** What we read of a context. Yoga gives `request`, `params` and `res`, and graphql-ws `extra`. */
export interface Context {
  [OPERATION]?: Operation;
  [ROUNDED]?: ReadonlySet<number>;
  readonly request?: { readonly signal?: AbortSignal };
  readonly params?: { readonly operationName?: string | null };
  readonly res?: Partial<ServerResponse>;
  readonly extra?: { readonly socket?: Partial<EventTarget> };
}

let defaultService: Service | undefined;

/**
 * Without our plugin, the default limits apply. Yoga's context is new for each operation, so there they
 * count for the whole of it; any other may be shared, so there they count for each field.
 */
export function operationOf(context: object | undefined): Operation {
  const given: Context = context ?? {};
  if (given[OPERATION]) return given[OPERATION];
  defaultService ??= new Service();
  // Nothing says when the operation is over, so it draws on no shared pool.
  const lease = new Lease(new MemoryPool(defaultService.limits.maxHeldBytes));
  const operation = new Operation(defaultService, { lease });
  operation.retain();
  if (given.params && given.request?.signal) {
    given[OPERATION] = operation;
    cancelWithRequest(operation, given.request);
  }
  return operation;
}

export function cancelWithRequest({ cancel }: Operation, request: Context["request"]): void {
  if (request?.signal?.aborted) cancel();
  else request?.signal?.addEventListener("abort", cancel);
}
