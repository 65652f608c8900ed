import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeProgress } from "../../../src/cli/output/progress.js";
import { CLI } from "../../support/server.js";
import { until } from "../support.js";

test.each([
  [0n, 10n, 1, "0% · 0 of 10"],
  [1200n, 10_000n, 4, "12% · 1,200 of 10,000 · 300/s · 30 s left"],
  [1n, 1001n, 2, "0% · 1 of 1,001 · 0.50/s · 33 min left"],
  [5_000_000n, 10n ** 400n, 1, "0% · 5,000,000 of about 10^400 · 5.0M/s · over 1,000 years left"],
])("progress at %s of %s", (done, total, seconds, text) => {
  expect(describeProgress(done, total, seconds)).toBe(text);
});

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

/** Runs the command on a pseudo-terminal, and types Ctrl-C once the screen shows `awaited`. */
async function screenOf(command: string, awaited: RegExp) {
  const child = spawn("script", ["-qec", `exec "${process.execPath}" "${CLI}" ${command}`, "/dev/null"]);
  onTestFinished(() => void child.kill());
  const closed = once(child, "close");
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
  });
  await until(() => awaited.test(screen));
  child.stdin.write("\x03");
  await closed;
  return screen;
}

describe.skipIf(!hasScript)("on a terminal", () => {
  const LONG = "permutations --chars abcdefghijklmnop";

  test("long work shows its progress, and clears it", async () => {
    const screen = await screenOf(
      `${LONG} > /dev/null`,
      /\d% · [\d,]+ of 20,922,789,888,000 · \S+\/s · .* left/,
    );
    expect(screen).toMatch(/\[Keveryway: stopped after [\d,]+ lines; to resume, add --from \d+\r\n$/);
  });

  test.each([
    ["groups a b c --size 2", "no rule is to blame", /^$/],
    ["subsets 2 4 --check 'sum(it) == 3' --search", "--check: sum(it) == 3", /^everyway: no tuple passes/],
  ])("%s says that nothing fits, and why", (command, reason, inScripts) => {
    const line = `"${process.execPath}" "${CLI}" ${command}`;
    const { stdout } = spawnSync("script", ["-qec", line, "/dev/null"], { encoding: "utf8" });
    expect(stdout).toContain("no tuple fits");
    expect(stdout).toContain(reason);
    expect(spawnSync("sh", ["-c", line], { encoding: "utf8" }).stderr).toMatch(inScripts);
  });

  test("millions of lines are announced first", async () => {
    expect(await screenOf(LONG, /\n/)).toMatch(
      /^everyway: about to list 20,922,789,888,000 lines; .*--limit/,
    );
  });
});
