// Starts Everyway, the shop and the gateway, and stops them together.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { HOST, listen } from "./http.mjs";

const CLI = fileURLToPath(new URL("dist/cli.js", import.meta.resolve("everyway/package.json")));
const DEFAULT_PORTS = { port: 4100, "everyway-port": 4101, "shop-port": 4102 };
const USAGE = `Usage: npm run example:federation -- [--port N] [--everyway-port N] [--shop-port N] [--upstream sse|ws]
The ports are ${Object.values(DEFAULT_PORTS).join(", ")} by default, and 0 takes a free one.
--upstream is how the gateway subscribes to Everyway: sse by default.
Everyway reads its EVERYWAY_* variables, such as EVERYWAY_TOKEN.`;

let everywayProcess;

function readFlags() {
  const ports = Object.entries(DEFAULT_PORTS).map(([flag, port]) => [
    flag,
    { type: "string", default: `${port}` },
  ]);
  const others = { upstream: { type: "string", default: "sse" }, help: { type: "boolean", short: "h" } };
  const { values } = parseArgs({ options: { ...Object.fromEntries(ports), ...others } });
  if (!["sse", "ws"].includes(values.upstream)) {
    throw new Error(`--upstream: expected sse or ws, found ${JSON.stringify(values.upstream)}`);
  }
  for (const [flag] of ports) {
    if (!/^\d+$/.test(values[flag]) || Number(values[flag]) > 65_535) {
      throw new Error(`--${flag}: expected a number from 0 to 65535, found ${JSON.stringify(values[flag])}`);
    }
  }
  return values;
}

/** Resolves to its URL. If it ever ends, so does the example. */
function startEveryway(port) {
  everywayProcess = spawn(process.execPath, [CLI, "serve", "--host", HOST, "--port", port], {
    env: { EVERYWAY_LOG_LEVEL: "warn", ...process.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  // Its --port is our --everyway-port.
  createInterface(everywayProcess.stderr).on("line", (line) =>
    console.error(line.replace("--port", "--everyway-port")),
  );
  everywayProcess.on("close", (code, signal) => {
    if (signal && process.exitCode === undefined) console.error(`Everyway was ended by ${signal}`);
    process.exit(process.exitCode ?? code ?? 1);
  });
  return new Promise((resolve) => {
    createInterface(everywayProcess.stdout).once("line", (line) => resolve(line.split(" ").at(-1)));
  });
}

/** Everyway goes first, and this process follows when it has gone. */
function stop(exitCode) {
  process.exitCode ??= exitCode;
  if (!everywayProcess?.kill("SIGTERM")) process.exit();
}

async function listenOn(server, flags, flag) {
  try {
    return await listen(server, Number(flags[flag]));
  } catch (error) {
    const why = error.code === "EADDRINUSE" ? "is in use" : `cannot be used (${error.code})`;
    throw new Error(`port ${flags[flag]} on ${HOST} ${why}; choose another with --${flag}`);
  }
}

async function start(flags) {
  const [url, { createShop }, { createGateway }] = await Promise.all([
    startEveryway(flags["everyway-port"]),
    import("./shop.mjs"),
    import("./gateway.mjs"),
  ]);
  const everyway = { url, token: process.env.EVERYWAY_TOKEN };
  const shop = { url: await listenOn(await createShop(everyway), flags, "shop-port") };
  const gatewayUrl = await listenOn(await createGateway({ everyway, shop }, flags.upstream), flags, "port");
  console.log(`Everyway  ${everyway.url}\nShop      ${shop.url}\nGateway   ${gatewayUrl}`);
  console.log("Open the gateway's address in a browser. Ctrl-C stops all three.");
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop(0));
// A crash here must not leave Everyway running.
process.on("exit", () => everywayProcess?.kill("SIGTERM"));

try {
  const flags = readFlags();
  if (flags.help) console.log(USAGE);
  else await start(flags);
} catch (error) {
  console.error(error.message);
  stop(1);
}
