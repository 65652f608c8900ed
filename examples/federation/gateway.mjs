// Hive Gateway in front of the subgraphs, over HTTP, server-sent events and WebSocket.
import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createGatewayRuntime, getGraphQLWSOptions } from "@graphql-hive/gateway-runtime";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { composeServices } from "@theguild/federation-composition";
import { parse } from "graphql";
import { useServer } from "graphql-ws/use/ws";
import { WebSocketServer } from "ws";
import { ask } from "./http.mjs";

// Hive adds a listener to one shared signal for each request, and Node takes more than ten for a leak.
setMaxListeners(0);

async function compose(subgraphs) {
  const services = await Promise.all(
    Object.entries(subgraphs).map(async ([name, subgraph]) => {
      const { _service } = await ask(subgraph, "{ _service { sdl } }");
      return { name, url: subgraph.url, typeDefs: parse(_service.sdl) };
    }),
  );
  const { supergraphSdl, errors } = composeServices(services);
  if (errors) throw new Error(`the subgraphs do not compose: ${errors[0].message}`);
  return supergraphSdl;
}

/** The client's Authorization header, or its WebSocket's `authorization` parameter. The shop gets neither. */
const AUTHORIZATION = "{context.headers.authorization}";

/** How subscriptions reach Everyway. docs/federation.md compares the two. */
const UPSTREAMS = {
  // The default is GET, and a long space does not fit in a URL.
  sse: { method: "POST" },
  ws: { subscriptions: { kind: "ws", options: { connectionParams: { authorization: AUTHORIZATION } } } },
};

/** Hive decodes each chunk of an event stream by itself, which ruins a character that spans two. */
const decodeEventStreams = {
  onFetch() {
    return ({ response, setResponse }) => {
      if (!response.headers.get("content-type")?.startsWith("text/event-stream")) return;
      const text = ReadableStream.from(response.body).pipeThrough(new TextDecoderStream());
      setResponse(new Response(text, { status: response.status, headers: [...response.headers] }));
    };
  },
};

/** Browsers apply CORS to requests but not to WebSockets. */
function isSameOrigin({ origin, req }) {
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === req.headers.host);
}

/** `subgraphs` maps names to `{ url, token }`. The token is used only to read the subgraph's schema. */
export async function createGateway(subgraphs, upstream = "sse") {
  const gateway = createGatewayRuntime({
    // Hive sends usage reports only if given `reporting`, or a supergraph from a registry.
    supergraph: await compose(subgraphs),
    transportEntries: {
      // If equal requests were shared, one client's leaving would cancel another's query.
      "*.http": { options: { deduplicateInflightRequests: false } },
      everyway: { headers: [["authorization", AUTHORIZATION]], options: UPSTREAMS[upstream] },
    },
    plugins: () => [decodeEventStreams],
    // Subscriptions stop without this, but Everyway would finish a query whose client has gone.
    executionCancellation: true,
    // The default playground loads from a CDN.
    renderGraphiQL,
    graphiql: { defaultQuery: readFileSync(new URL("operations.graphql", import.meta.url), "utf8") },
    landingPage: false,
    cors: false,
    logging: "warn",
  });
  // A first request over WebSocket would find no schema.
  await gateway.getSchema();
  const server = createServer(gateway);
  const sockets = new WebSocketServer({
    noServer: true,
    path: gateway.graphqlEndpoint,
    verifyClient: isSameOrigin,
  });
  server.on("upgrade", (request, socket, head) =>
    sockets.handleUpgrade(request, socket, head, (opened) => sockets.emit("connection", opened, request)),
  );
  useServer(
    getGraphQLWSOptions(gateway, ({ extra }) => ({ req: extra.request })),
    sockets,
  );
  return server;
}
