// The real example in processes of its own, and the ways in which clients reach it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { createClient } from "graphql-ws";
import { expect } from "vitest";
import WebSocket from "ws";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const FREE_PORTS = ["--port=0", "--everyway-port=0", "--shop-port=0"];
export const TOKEN = "example-token";
const AUTHORIZED = { authorization: `Bearer ${TOKEN}` };

export function runExample(
  args,
  { command = [process.execPath, "examples/federation/start.mjs"], ...options } = {},
) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
    env: { ...process.env, ...options.env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (chunk) => {
      output[name] += chunk;
    });
  }
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export async function startExample(args = [], options = {}) {
  const { child, output, ended } = runExample([...FREE_PORTS, ...args], options);
  await new Promise<void>((resolve, reject) => {
    child.stdout.on("data", () => output.stdout.includes("Ctrl-C") && resolve());
    ended.then(({ stderr }) => reject(new Error(`the example ended before it was ready:\n${stderr}`)));
  });
  const [everyway, shop, gateway] = output.stdout.match(/http:\S+/g);
  const stop = () => {
    child.kill("SIGTERM");
    return ended;
  };
  return { everyway, shop, gateway, child, output, ended, stop };
}

export function send(url, query, variables?, { headers = AUTHORIZED, signal = undefined } = {}) {
  return fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query, variables }),
    signal,
  });
}

export async function post(...args: Parameters<typeof send>) {
  return (await send(...args)).json();
}

export async function dataOf(url, query, variables?) {
  const { data, errors } = await post(url, query, variables);
  expect(errors).toBeUndefined();
  return data;
}

export function socketTo(url, options = {}) {
  return createClient({
    url: url.replace(/^http/, "ws"),
    webSocketImpl: WebSocket,
    connectionParams: AUTHORIZED,
    retryAttempts: 0,
    ...options,
  });
}

async function* readEvents(response) {
  let text = "";
  for await (const chunk of (await response).body.pipeThrough(new TextDecoderStream())) {
    const events = (text + chunk).split("\n\n");
    text = events.pop();
    for (const event of events) {
      if (event.startsWith("event: next")) yield JSON.parse(event.slice(event.indexOf("{")));
    }
  }
}

/** Each gives an iterator of results; `return()` cancels the subscription. */
export const TRANSPORTS = {
  WebSocket: (url, query, variables?, headers = AUTHORIZED) =>
    socketTo(url, { connectionParams: headers }).iterate({ query, variables }),
  SSE: (url, query, variables?, headers = AUTHORIZED) =>
    readEvents(send(url, query, variables, { headers: { ...headers, accept: "text/event-stream" } })),
};

export async function collect(iterable) {
  const all = [];
  for await (const item of iterable) all.push(item);
  return all;
}

/** One of Everyway's metrics, read from Everyway itself. */
export async function metric(everyway, name) {
  const text = await (await fetch(new URL("/metrics", everyway), { headers: AUTHORIZED })).text();
  const line = text.split("\n").find((each) => each.startsWith(`everyway_${name} `));
  return Number(line?.split(" ").at(-1));
}

export function eventually(read) {
  return expect.poll(read, { timeout: 60_000, interval: 50 });
}

/** The shirts that the shop sells, listed without Everyway. */
export const SHIRTS = ["S", "M", "L", "XL"].flatMap((size) =>
  ["white cotton", "white linen", "navy cotton", "navy linen", "red cotton"].map((rest) => ({
    text: `${size} ${rest}`,
    price: 1500 + (size === "XL" ? 200 : 0) + (rest.endsWith("linen") ? 900 : 0),
  })),
);

export async function variantsOf(gateway, id) {
  const { product } = await dataOf(gateway, "query ($id: ID!) { product(id: $id) { variants { id } } }", {
    id,
  });
  return { id: product.variants.id };
}
