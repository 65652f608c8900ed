// The server inside Express and Fastify. The package's suite runs these on the installed package too.
import { once } from "node:events";
import { createServer } from "node:http";
import compression from "compression";
import express from "express";
import Fastify from "fastify";
import { getIntrospectionQuery } from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { ABC, DECK, ENDLESS, openEvents, post, SMALL, TRANSPORTS } from "./support.js";

export function testFrameworks(loadServer: () => Promise<{ createHandler }>) {
  async function start(mount) {
    const everyway = (await loadServer()).createHandler();
    const server = await mount(everyway.request);
    server.on("upgrade", everyway.upgrade);
    onTestFinished(() => everyway.close().then(() => void server.close().closeAllConnections()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    return { server, origin: `http://127.0.0.1:${server.address().port}` };
  }

  const inExpress = (route) => async (handler) => {
    const app = express().use(compression());
    route(app, handler);
    return createServer(app.get("/own", (_, response) => response.send("own")));
  };
  const inFastify = (route) => async (handler) => {
    const app = Fastify().get("/own", () => "own");
    app.addHook("onRequest", async (_, reply) => void reply.header("x-app", "yes"));
    await route(app, handler).ready();
    return app.server;
  };

  test.each([
    ["Express's use()", "/graphql", inExpress((app, handler) => app.use(handler))],
    ["Express's use('/graphql')", "/graphql", inExpress((app, handler) => app.use("/graphql", handler))],
    ["Express's use('/api')", "/api/graphql", inExpress((app, handler) => app.use("/api", handler))],
    ["Express's all()", "/api/graphql", inExpress((app, handler) => app.all("/api/graphql", handler))],
    ["Express, after json()", "/graphql", inExpress((app, handler) => app.use(express.json(), handler))],
    [
      "Express, after raw()",
      "/graphql",
      inExpress((app, handler) => app.use(express.raw({ type: "*/*" }), handler)),
    ],
    ["Fastify", "/graphql", inFastify((app, handler) => app.all("/graphql", handler))],
  ])("in %s, everything works at %s", async (name, path, mount) => {
    const { origin } = await start(mount);
    const url = origin + path;
    for (const run of Object.values(TRANSPORTS)) {
      const [page] = await run(url, { query: `{ tuples(${DECK}, first: 1000) { nodes { text } } }` });
      expect(page.data.tuples.nodes).toHaveLength(1000);
      expect(await run(url, { query: `subscription { tuples(${ABC}) { rank } }` })).toHaveLength(6);
    }
    const response = await post(url, { query: getIntrospectionQuery() });
    const [header, value] = name === "Fastify" ? ["x-app", "yes"] : ["content-encoding", "gzip"];
    expect(response.headers.get(header)).toBe(value);
    expect((await response.json()).data.__schema.queryType.name).toBe("Query");
    expect(await (await fetch(`${url}?query={__typename}`)).json()).toEqual({
      data: { __typename: "Query" },
    });
    const events = await openEvents(url, ENDLESS.replace(DECK, `${DECK}, perSecond: 0.001`));
    // It would wait for ever if anything held the first event back.
    for await (const chunk of events) if (String(chunk).includes('"rank":"0"')) break;
    expect(await (await fetch(`${origin}/own`)).text()).toBe("own");
  });

  test("given Fastify's raw request, whose body is gone, it says what to do", async () => {
    const { origin } = await start(
      inFastify((app, handler) =>
        app.all("/graphql", (request, reply) => handler(request.raw, reply.hijack().raw)),
      ),
    );
    const { errors } = await (await post(`${origin}/graphql`, { query: SMALL })).json();
    expect(errors[0].message).toMatch(/Fastify/);
  });

  test("the app's other WebSockets are left to it, and without any, a stray one gets 404", async () => {
    const { server, origin } = await start(inExpress((app, handler) => app.use(handler)));
    const open = () => new WebSocket(`${origin.replace("http", "ws")}/chat`, { origin: "https://chat.test" });
    expect((await once(open(), "error"))[0].message).toMatch(/404/);
    const chat = new WebSocketServer({ noServer: true });
    server.on("upgrade", (request, socket, head) => {
      if (request.url === "/chat") chat.handleUpgrade(request, socket, head, (client) => client.close(4000));
    });
    expect((await once(open(), "close"))[0]).toBe(4000);
    expect(await TRANSPORTS.ws(`${origin}/graphql`, { query: SMALL })).toEqual([
      { data: { tupleCount: "6" } },
    ]);
  });
}
