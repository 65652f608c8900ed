// The Yoga plugin: our limits, fairness, cancellation and fast executor, on any Yoga.
import type { IncomingMessage } from "node:http";
import { type GraphQLParams, isAsyncIterable, type Plugin } from "graphql-yoga";
import { stringify } from "../fast/result.js";
import { failure } from "../fast/run.js";
import { roundedOf } from "../request/rounded.js";
import { type Context, ROUNDED } from "../runtime/context.js";
import type { Operation } from "../runtime/operation.js";
import type { Service } from "../runtime/service.js";
import { Engine } from "./engine.js";
import { badRequest, JSON_BODY, parametersOfBody, parametersOfUrl } from "./parameters.js";
import { chooseProcessor } from "./responses.js";
import { inOperation } from "./scope.js";

export function pluginFor(service: Service): Plugin {
  const engine = new Engine(service);
  return {
    onPluginInit({ plugins }) {
      // Wherever we are listed, the engine comes right after Yoga's own. Further down it would
      // discard the wrappers that earlier plugins put round `execute`, an auth check among them.
      const yogas = plugins.findIndex((plugin) => plugin?.onParse && plugin.onExecute);
      if (!plugins.includes(engine.plugin as never)) plugins.splice(yogas + 1, 0, engine.plugin as never);
    },
    onRequestParse({ request, url, serverContext, setRequestParser }) {
      const context = serverContext as Context & { req?: IncomingMessage };
      if (request.method === "GET") {
        setRequestParser(() =>
          inOperation(service, context, (operation) => parametersOfUrl(url.searchParams, operation), request),
        );
      } else if (request.method === "POST" && JSON_BODY.test(request.headers.get("content-type") ?? "")) {
        setRequestParser((given) => {
          // Yoga's limit on bodies, and a plugin that inflates them, put a request of their own in between.
          const stream =
            given === request && !request.headers.has("content-encoding") ? context.req : undefined;
          return inOperation(
            service,
            context,
            (operation) => parametersOfBody(given, stream, operation),
            request,
          );
        });
      }
      return {
        onRequestParseDone({ requestParserResult }) {
          context[ROUNDED] = roundedOf(requestParserResult);
        },
      };
    },
    onParams({ params, setParams, paramsHandler, setParamsHandler }) {
      checkName(params, setParams);
      setParamsHandler((payload) => {
        const handle = (operation: Operation): ReturnType<typeof paramsHandler> => {
          const prepared = engine.prepare(payload.params.query ?? "", payload.context, operation);
          if (!prepared) return paramsHandler(payload);
          return prepared.then(
            async () => {
              const result = await paramsHandler(payload);
              // Only our own `stringify` finds the lines of a long document.
              return !result || isAsyncIterable(result) ? result : { stringify, ...result };
            },
            (error) => failure(error, operation),
          );
        };
        return inOperation(service, payload.context as Context, handle, payload.request);
      });
    },
    onResultProcess: chooseProcessor,
  };
}

function checkName(params: GraphQLParams, setParams: (params: GraphQLParams) => void): void {
  const name: unknown = params?.operationName;
  if (typeof (name ?? "") !== "string") throw badRequest("operationName is not a string.");
  if (name === "") setParams({ ...params, operationName: undefined });
}
