// `everyway serve --workers N`: the primary process, which shares one port among workers and replaces them.
import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { badInput } from "../core/ground/errors.js";
import { withDefaults } from "./limits.js";
import type { Logger } from "./log.js";
import { announce, createLogger, type ServeOptions, stopRequested } from "./process.js";
import { serveAsWorker } from "./workers-child.js";
import type { FromWorker, ToWorker } from "./workers-messages.js";
import { ClusterMetrics } from "./workers-metrics.js";

/** Tells our workers from those of a process manager that also uses node:cluster. */
const WORKER_MARK = "EVERYWAY_IS_WORKER";
/** A worker that dies younger than this is replaced after a pause, which doubles each time. */
const SETTLED_MS = 10_000;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 30_000];
/** After the time to drain, before a worker is killed. */
const EXIT_MS = 5000;

export async function serveWithWorkers(options: ServeOptions, count: number): Promise<void> {
  if (cluster.isWorker) {
    if (process.env[WORKER_MARK]) return serveAsWorker(options);
    throw badInput("this process is a worker of a cluster already; leave the flag out", ["--workers"]);
  }
  const logger = createLogger(options.logLevel);
  const stopping = stopRequested();
  const primary = new Primary(options, logger);
  try {
    const address = await Promise.race([primary.start(count), stopping]);
    if (typeof address === "object") announce(address, logger);
    logger.info({ signal: await stopping }, "shutting down");
  } finally {
    await primary.stop();
  }
  logger.info({}, "stopped");
}

type Ready = Extract<FromWorker, { type: "ready" }>;

class Primary {
  private readonly workers = new Set<Worker>();
  private readonly metrics = new ClusterMetrics();
  private port: Promise<number> | undefined;
  private state: "starting" | "serving" | "stopping" = "starting";
  private readonly replacements = new Set<NodeJS.Timeout>();

  constructor(
    private readonly options: ServeOptions,
    private readonly logger: Logger,
  ) {}

  async start(count: number): Promise<Ready> {
    // JSON would turn a metric's NaN into null.
    cluster.setupPrimary({ serialization: "advanced" });
    const [ready] = await Promise.all(Array.from({ length: count }, () => this.fork(0)));
    if (this.state === "starting") this.state = "serving";
    return ready;
  }

  async stop(): Promise<void> {
    this.state = "stopping";
    for (const timer of this.replacements) clearTimeout(timer);
    const signalAll = (signal: NodeJS.Signals): void => {
      for (const worker of this.workers) worker.process.kill(signal);
    };
    const exits = [...this.workers].map((worker) => new Promise((resolve) => worker.once("exit", resolve)));
    signalAll("SIGTERM");
    const timer = setTimeout(signalAll, withDefaults(this.options.limits).shutdownMs + EXIT_MS, "SIGKILL");
    await Promise.all(exits);
    clearTimeout(timer);
  }

  /** Resolves when the worker listens. `pause` is how long its start was put off. */
  private fork(pause: number): Promise<Ready> {
    const worker = cluster.fork({ [WORKER_MARK]: "1" });
    const born = performance.now();
    let hasListened = false;
    // A message to a worker that is just dying fails, and its exit says all that there is to say.
    worker.on("error", () => {});
    this.workers.add(worker);
    return new Promise((resolve, reject) => {
      const onEnd = (code: number | null, signal: string | null): void => {
        if (!this.workers.delete(worker)) return;
        this.metrics.retire(worker);
        reject(new Error(`a worker ended before it listened (${signal ?? `exit code ${code}`})`));
        const fields = { worker: worker.process.pid, code, signal };
        if (this.state === "stopping") {
          if (hasListened) this.logger.info(fields, "worker stopped");
          return;
        }
        const isYoung = performance.now() - born < SETTLED_MS;
        const pauseMs = isYoung ? Math.min(Math.max(2 * pause, FIRST_PAUSE_MS), LONGEST_PAUSE_MS) : 0;
        if (this.state === "serving") this.logger.error({ ...fields, pauseMs }, "replacing a worker");
        this.replaceAfter(pauseMs);
      };
      worker.on("exit", onEnd);
      // A process that could not be started never exits.
      if (worker.process.pid === undefined) onEnd(null, "it could not be started");
      worker.on("message", (message: FromWorker) => {
        hasListened ||= message.type === "ready";
        if (message.type === "ready") resolve(message);
        if (message.type === "failed") reject((message.isMistake ? badInput : Error)(message.reason));
        this.answer(worker, message);
      });
    });
  }

  private replaceAfter(pause: number): void {
    const timer = setTimeout(() => {
      this.replacements.delete(timer);
      this.metrics.replaced++;
      this.fork(pause).catch(({ message }: Error) => {
        if (this.state !== "stopping") this.logger.error({ reason: message }, "a worker could not start");
      });
    }, pause);
    this.replacements.add(timer);
  }

  private async answer(worker: Worker, message: FromWorker): Promise<void> {
    const send = (reply: ToWorker): boolean => worker.send(reply);
    switch (message.type) {
      case "loaded":
        this.port ??= fixedPort(this.options);
        send({ type: "listen", port: await this.port });
        break;
      case "ready":
        this.metrics.add(worker);
        this.logger.info({ worker: worker.process.pid }, "worker started");
        break;
      case "scrape":
        send({ type: "scraped", id: message.id, text: await this.metrics.read() });
        break;
      case "report":
        this.metrics.receive(worker, message.metrics);
    }
  }
}

/** With port 0, the port would change if all workers died at once. */
async function fixedPort({ port, host }: ServeOptions): Promise<number> {
  if (port !== 0) return port;
  const probe = createServer();
  try {
    await once(probe.listen(0, host), "listening");
  } catch {
    // The workers will meet the same fault, and explain it.
    return 0;
  }
  const free = (probe.address() as AddressInfo).port;
  await once(probe.close(), "close");
  return free;
}
