// One worker of `everyway serve --workers N`. node:cluster ends it at once if the primary dies.
import cluster from "node:cluster";
import { EverywayError } from "../core/ground/errors.js";
import { type Listening, listen } from "./listen.js";
import { createLogger, type ServeOptions } from "./process.js";
import type { FromWorker, ToWorker } from "./workers-messages.js";

function send(message: FromWorker): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

export async function serveAsWorker(options: ServeOptions): Promise<void> {
  // Ctrl-C reaches a worker twice, from the terminal and from the primary, so a second signal changes nothing.
  const stopping = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  const port = await new Promise<number>((resolve) => {
    process.on("message", (message: ToWorker) => message.type === "listen" && resolve(message.port));
    send({ type: "loaded" });
  });
  let server: Listening;
  try {
    server = await listen({ ...options, port, logger: createLogger(options.logLevel) });
  } catch (error) {
    // Every worker fails alike, so the primary prints the reason, once.
    await send({
      type: "failed",
      reason: (error as Error).message,
      isMistake: error instanceof EverywayError,
    });
    process.exit(1);
  }
  const report = shareMetrics(server);
  send({ type: "ready", url: server.url, isExposed: server.isExposed });
  await stopping;
  await server.close();
  await report();
  cluster.worker?.disconnect();
}

/** Makes /metrics show all workers. Returns the function that reports this one's share. */
function shareMetrics({ router }: Listening): () => Promise<unknown> {
  const { registry } = router.operations.metrics;
  const report = async (): Promise<unknown> =>
    send({ type: "report", metrics: await registry.getMetricsAsJSON() });
  const scrapes = new Map<number, (text: string) => void>();
  let lastId = 0;
  router.readMetrics = (): Promise<string> =>
    new Promise((resolve) => {
      scrapes.set(++lastId, resolve);
      send({ type: "scrape", id: lastId });
    });
  process.on("message", (message: ToWorker) => {
    if (message.type === "report") report();
    if (message.type !== "scraped") return;
    scrapes.get(message.id)?.(message.text);
    scrapes.delete(message.id);
  });
  return report;
}
