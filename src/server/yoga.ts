// The server's one Yoga. Every operation goes through it, from HTTP or from a WebSocket.
import { mapSchema } from "@graphql-tools/utils";
import { type ExecutionArgs, getOperationAST } from "graphql";
import {
  createYoga,
  isAsyncIterable,
  mapAsyncIterator,
  type Plugin,
  type YogaServerInstance,
} from "graphql-yoga";
import { coded } from "../graphql/errors.js";
import type { Result } from "../graphql/fast/result.js";
import { pluginFor } from "../graphql/plugin/index.js";
import { schema } from "../graphql/schema.js";
import { CALL, type HookPayload, type Outcome, type ServerContext } from "./call.js";
import type { Operations } from "./operations.js";
import type { HandlerOptions } from "./options.js";
import { usePersistedQueries } from "./persisted-queries.js";
import { endOfRoutes } from "./plugin-routes.js";

export type Yoga = YogaServerInstance<ServerContext, object>;
type ParamsHandler = HookPayload<"onParams">["paramsHandler"];

const callOf = (context: unknown): ServerContext[typeof CALL] => (context as ServerContext)[CALL];

export function createServerYoga(operations: Operations, options: HandlerOptions): Yoga {
  const { plugins = [], context, persistedQueries = true } = options;
  const runPipeline = pipelineOf(() => yoga, operations);
  const first: Plugin = {
    onYogaInit({ yoga }) {
      // Any path, since the router has chosen it already.
      yoga.graphqlEndpoint = "";
    },
    onParams({ context, setParamsHandler }) {
      try {
        callOf(context).begin();
      } catch (error) {
        throw coded(error);
      }
      setParamsHandler(runPipeline);
    },
  };
  const last: Plugin = {
    onRequestParse: (payload) => callOf(payload.serverContext).onRequestParse(payload),
    onResultProcess: (payload) => callOf(payload.serverContext).onResultProcess(payload),
  };
  const own = [first, pluginFor(operations.service), ...(persistedQueries ? [usePersistedQueries()] : [])];
  const yoga: Yoga = createYoga<ServerContext, object>({
    // Plugins wrap resolvers in place, and the exported schema may serve other handlers too.
    schema: options.schema ?? (plugins.length > 0 ? mapSchema(schema) : schema),
    plugins: [
      ...own,
      ...plugins,
      ...(plugins.length > 0 ? [endOfRoutes, maskingPlugin(operations)] : []),
      last,
    ],
    context: context as Parameters<typeof createYoga<ServerContext, object>>[0]["context"],
    // The router has these, for all its paths.
    cors: false,
    graphiql: false,
    landingPage: false,
    // Our plugin has these, bounded by bytes.
    maxRequestBodySize: false,
    parserAndValidationCache: false,
    // Yoga would log users' items, and its mask would count as a plugin that watches every event.
    logging: false,
    maskedErrors: false,
  });
  return yoga;
}

/**
 * Envelop's steps, as Yoga's manual has them for a transport. Yoga's own handler does the same but wraps
 * every stream, after which one could not tell whether a plugin has asked to see its events.
 */
function pipelineOf(yogaOf: () => Yoga, operations: Operations): ParamsHandler {
  return async ({ request, params, context }) => {
    const call = callOf(context);
    const published = (result: Outcome): Outcome =>
      isAsyncIterable(result) ? result : operations.masked(result);
    const failed = (error: unknown): Result => {
      if (call.operation.isCancelled) throw call.operation.signal.reason;
      return operations.failed(error);
    };
    try {
      const initial = Object.assign(context, { request, params });
      const { schema, parse, validate, contextFactory, execute, subscribe } = yogaOf().getEnveloped(initial);
      const document = parse(params.query);
      const errors = validate(schema, document);
      if (errors.length > 0) return operations.masked({ errors });
      const { variables: variableValues, operationName } = params;
      call.args = { schema, document, variableValues, operationName, contextValue: await contextFactory() };
      const isSubscription = getOperationAST(document, operationName)?.operation === "subscription";
      const outcome = Promise.resolve((isSubscription ? subscribe : execute)(call.args)).then(
        published,
        failed,
      );
      return call.awaitOutcome(outcome, isSubscription);
    } catch (error) {
      return failed(error);
    }
  };
}

/** Masks the internal errors of operations that a plugin runs by itself, as graphql-sse does. */
function maskingPlugin(operations: Operations): Plugin {
  const masking =
    (run: (args: ExecutionArgs) => unknown) =>
    async (args: ExecutionArgs): Promise<Outcome> => {
      try {
        const outcome = (await run(args)) as Outcome;
        return isAsyncIterable(outcome)
          ? mapAsyncIterator(outcome, operations.masked, operations.failed)
          : operations.masked(outcome);
      } catch (error) {
        return operations.failed(error);
      }
    };
  return {
    onExecute({ args, executeFn, setExecuteFn }) {
      if (!callOf(args.contextValue)?.args) setExecuteFn(masking(executeFn));
    },
    onSubscribe({ args, subscribeFn, setSubscribeFn }) {
      if (!callOf(args.contextValue)?.args) setSubscribeFn(masking(subscribeFn));
    },
  };
}
