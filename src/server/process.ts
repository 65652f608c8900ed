// What `everyway serve` does with its process: logs, the announcement and signals.
import { type Logger, pino, stdTimeFunctions } from "pino";
import { type Listening, type ListenOptions, listen } from "./listen.js";

export interface ServeOptions extends Omit<ListenOptions, "logger"> {
  readonly logLevel: string;
}

/** If nobody reads the log, lines past this many bytes are dropped. */
const MOST_UNWRITTEN_LOG_BYTES = 4 * 2 ** 20;

/** JSON lines on standard error, which leaves standard output to the URL. */
export function createLogger(level: string): Logger {
  // Node's own stream, unlike pino's, neither blocks nor spins on a pipe that is full.
  const { stderr } = process;
  stderr.on("error", () => {});
  const write = (line: string): boolean =>
    stderr.writableLength < MOST_UNWRITTEN_LOG_BYTES && stderr.write(line);
  const formatters = { level: (label: string): object => ({ level: label }) };
  return pino(
    { level, formatters, base: { pid: process.pid }, timestamp: stdTimeFunctions.isoTime },
    { write },
  );
}

export function announce({ url, isExposed }: Pick<Listening, "url" | "isExposed">, logger: Logger): void {
  if (isExposed) logger.warn({}, "anyone who can reach this address can use the server; set --token");
  process.stdout.write(`Everyway is listening on ${url}\n`);
}

/** Resolves on the first SIGTERM or SIGINT. A second one ends the process at once. */
export function stopRequested(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const stop = (signal: NodeJS.Signals): void => {
      process.off("SIGTERM", stop).off("SIGINT", stop);
      resolve(signal);
    };
    process.on("SIGTERM", stop).on("SIGINT", stop);
  });
}

export async function serve(options: ServeOptions): Promise<void> {
  const logger = createLogger(options.logLevel);
  const server = await listen({ ...options, logger });
  const stopping = stopRequested();
  announce(server, logger);
  logger.info({ signal: await stopping }, "shutting down");
  await server.close();
  logger.info({}, "stopped");
}
