// `everyway serve`. Every command loads this file, so the server is imported only when it runs.

import { type Command, Option } from "commander";
import { badInput } from "../core/ground/errors.js";
import { checkLimit, DEFAULT_LIMITS, LIMIT_DESCRIPTIONS, type Limits } from "../server/limits.js";
import { boundedFlag, flagNamed } from "./flags.js";

interface Flags extends Limits {
  readonly port: number;
  readonly host: string;
  readonly token?: string;
  readonly origin?: string[];
  readonly allowHost?: string[];
  readonly logLevel: string;
  readonly workers: number;
}

const LIMIT_NAMES = Object.keys(LIMIT_DESCRIPTIONS) as (keyof Limits)[];
const LOG_LEVELS = ["info", "warn", "error", "silent"];

/** `--max-items` also comes from EVERYWAY_MAX_ITEMS. */
function setting(name: string, value: string, description: string): Option {
  const variable = `EVERYWAY_${name.toUpperCase().replaceAll("-", "_")}`;
  return new Option(`--${name} <${value}>`, description).env(variable);
}

function listSetting(name: string, value: string, description: string): Option {
  return setting(name, value, `${description}; repeat it, or use commas`).argParser(
    (text, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter(Boolean)],
  );
}

function limitSetting(name: keyof Limits): Option {
  const flag = flagNamed(name).slice(2);
  return setting(flag, "n", LIMIT_DESCRIPTIONS[name])
    .default(DEFAULT_LIMITS[name])
    .argParser((text) => checkLimit(name, /^\d+$/.test(text) ? Number(text) : text, `--${flag}`))
    .helpGroup("Limits:");
}

function readHost(text: string): string {
  // Node would take an empty one for every address.
  if (text.trim() === "") throw badInput("expected an address or a name, such as 127.0.0.1", ["--host"]);
  return text.replace(/^\[(.*)]$/, "$1");
}

export function addServeCommand(program: Command): void {
  const command = program.command("serve").description("run the GraphQL server, its playground and explorer");
  const options = [
    setting("port", "port", "the port; 0 takes a free one").default(4000).argParser(boundedFlag(0, 65_535)),
    setting("host", "address", "the address to listen on").default("127.0.0.1").argParser(readHost),
    setting("workers", "n", "processes, each with its own limits").default(1).argParser(boundedFlag(1, 256)),
    setting("token", "token", "require this bearer token"),
    listSetting("origin", "origin", "let pages of this origin use the API"),
    listSetting("allow-host", "name", "answer to this host name, as behind a proxy"),
    setting("log-level", "level", "the least level to log").choices(LOG_LEVELS).default("info"),
    ...LIMIT_NAMES.map(limitSetting),
  ];
  for (const option of options) command.addOption(option);
  command.action(async (flags: Flags) => {
    const { port, host, token, origin: origins, allowHost: hosts, logLevel } = flags;
    const limits = Object.fromEntries(LIMIT_NAMES.map((name) => [name, flags[name]]));
    const settings = { port, host, token, origins, hosts, logLevel, limits };
    if (flags.workers === 1) await (await import("../server/process.js")).serve(settings);
    else await (await import("../server/workers.js")).serveWithWorkers(settings, flags.workers);
  });
}
