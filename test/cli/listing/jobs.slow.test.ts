import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Ranges } from "../../../src/cli/jobs/ranges.js";
import { everyway, folderWith, shell, start, until } from "../support.js";

/** Slow enough that the other threads start in time to take part. */
const SHUFFLE = "regex [a-z]{3}[0-9]{6} --shuffle 7 --shard 1/3";

test.each([`${SHUFFLE} --limit 250000 --format json`, "product a=1,2 b=3,4 --format csv"])(
  "%s is the same on three threads",
  (command) => {
    const [one, three] = [everyway(command), everyway(`${command} --jobs 3`)];
    expect([three.status, three.stderr, three.stdout.length]).toEqual([0, "", one.stdout.length]);
    expect(three.stdout === one.stdout).toBe(true);
  },
);

test("a listing that is stopped on two threads is completed on one", async () => {
  const cwd = folderWith();
  const command = "product a=1..999 b=1..999 c=1..999 --shuffle 7 --format json";
  const { child, ended } = start(`${command} --output out --jobs 2`, { cwd });
  await until(() => readdirSync(cwd).some((name) => statSync(join(cwd, name)).size > 5_000_000));
  child.kill("SIGINT");
  const { status, stderr } = await ended();
  const done = Number(/to resume, add --from (\d+)/.exec(stderr)?.[1]);
  expect(status).toBe(130);
  everyway(`${command} --output out --from ${done} --limit 3`, { cwd });
  expect(readFileSync(join(cwd, "out"), "utf8") === everyway(`${command} --limit ${done + 3}`).stdout).toBe(
    true,
  );
});

test("a reader that leaves ends all threads", () => {
  const { stdout, stderr } = shell(
    '{ everyway braces "{1..99999999999}" --jobs 2; echo "status $?" >&2; } | head -n 2',
  );
  expect({ stdout, stderr }).toEqual({ stdout: "1\n2\n", stderr: "status 0\n" });
});

test("a note on a check is given once, however many threads read the check", () => {
  const command = "product a=1..99 b=1..99 c=1..50 --check a>1||b --shuffle 7";
  const [one, two] = [everyway(command), everyway(`${command} --jobs 2`)];
  expect(one.stderr).toMatch(/never true/);
  expect(two.stderr).toBe(one.stderr);
});

test.each([
  ["a mistake", "combinations --range 1..9 --size 3 --check nothing>1", 2],
  ["a count", "combinations --range 1..9 --size 3 --count", 0],
])("%s ends as it does on one thread", (_, command, status) => {
  const [one, two] = [everyway(command), everyway(`${command} --jobs 2`)];
  expect([two.status, two.stdout, two.stderr]).toEqual([status, one.stdout, one.stderr]);
});

test.each(["0", "-1", "1.5", "257"])("%s jobs are refused", (jobs) => {
  expect(everyway(`pipes 1 --jobs ${jobs}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/from 1 to 256/),
  });
});

test("a cover has no ranges to share out", () => {
  expect(everyway("product 1,2 3,4 --cover 2 --jobs 2")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/one thread/),
  });
});

test("ranges follow one another, and stay small where lines may be long", () => {
  const ranges = new Ranges({ from: 5n, limit: 100_000n }, 2, 10_000);
  let next = 5n;
  while (!ranges.isDone) {
    const { from, limit } = ranges.take();
    expect([from, limit > 0n && limit < 2000n]).toEqual([next, true]);
    ranges.learn({ bytes: new Uint8Array(Number(limit)), tuples: Number(limit) });
    next += limit;
  }
  expect(next).toBe(100_005n);
});
