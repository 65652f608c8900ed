import { mkdirSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isAlive, until } from "./processes.js";
import { numbers, workplace } from "./support.js";

const table = (sizes: string[]) => ({
  product: {
    factors: [
      { name: "size", items: sizes },
      { name: "n", items: [1, 2, 3, 4] },
    ],
  },
});
const TABLE = table(["S", "$(touch pwned)", "two\nlines"]);

const ending = (code: number, text: string) => ({ code, stderr: expect.stringContaining(text) });

describe("--output-dir", () => {
  test.each([
    ["--format text --separator +", TABLE],
    ["--format tsv", TABLE],
    ["--format jsonl", TABLE],
    ["--format csv --no-header", TABLE],
    ["--format csv", table([])],
  ])("files laid end to end are a single run with %s", async (flags, spec) => {
    const place = await workplace(spec);
    const worker = place.work("--output-dir", "a/b", ...flags.split(" "));
    expect(await place.sweep(1).ended).toEqual({ stdout: "", ...ending(0, "finished") });
    expect(await worker.ended).toMatchObject(ending(0, "the sweep is finished"));
    expect(`${place.endToEnd("a/b")}`).toBe(`${place.singleRun(flags)}`);
    expect(place.endToEnd("a/b").length).toBeGreaterThan(0);
  });

  test("a finished sweep says so, runs again with --fresh, and never mixes with other files", async () => {
    const place = await workplace(numbers(11));
    await Promise.all([place.sweep(1).ended, place.work("--output-dir", "out").ended]);
    expect(place.list("out").slice(0, 3)).toEqual([".everyway-sweep", "00.txt", "01.txt"]);
    expect(place.read("out/.everyway-sweep")).toBe(
      '{"version":1,"space":"9a2ab53099b1063e","chunk":"1","output":"--format text"}\n',
    );
    await until(async () => (await place.redis.client.keys("*")).join() === "everyway:default:sweep");
    expect(await place.sweep(1).ended).toMatchObject(ending(0, "already finished"));
    expect(await place.work("--output-dir", "out", "--wait", "0").ended).toMatchObject(ending(0, "did 0"));

    const sweeping = place.sweep(4, "--fresh");
    await sweeping.says("starting");
    expect(await place.work("--output-dir", "out").ended).toMatchObject(ending(2, "another space, chunk"));
    mkdirSync(place.path("mine"));
    writeFileSync(place.path("mine/0.txt"), "precious");
    expect(await place.work("--output-dir", "mine").ended).toMatchObject(ending(2, "holds other files"));
    place.work("--output-dir", "again");
    expect((await sweeping.ended).code).toBe(0);
    expect(place.list("again")).toEqual([".everyway-sweep", "0.txt", "1.txt", "2.txt"]);

    place.setSpec(numbers(12));
    await place.sweep(1).says("starting");
    expect(await place.work("--output-dir", "out").ended).toMatchObject(ending(2, "another space, chunk"));
    expect(place.list("out")).toHaveLength(12);
  });
});

test("an unfinished sweep refuses another chunk, space or format, and its workers another space", async () => {
  const place = await workplace(numbers(10));
  const [sweeping, worker] = [place.sweep(2), place.work("--exec", "sleep 100")];
  await worker.says("working");
  expect(await place.sweep(3).ended).toMatchObject(ending(2, "--chunk: this sweep began with 2"));
  expect(await place.work("--exec", "cat", "--format", "jsonl").ended).toMatchObject(
    ending(2, "use --exec --format text, not --exec --format jsonl"),
  );
  place.setSpec(numbers(11));
  expect(await place.sweep(2).ended).toMatchObject(ending(2, "--queue: default holds an unfinished sweep"));
  place.sweep(2, "--fresh");
  expect(await sweeping.ended).toMatchObject(ending(1, "another sweep has taken over"));
  expect(await worker.ended).toMatchObject(ending(1, "another space has taken over"));
});

test("a worker gives up after --wait", async () => {
  const place = await workplace(numbers(1));
  expect(await place.work("--exec", "cat", "--wait", "1").ended).toMatchObject(
    ending(1, "no sweep is under way"),
  );
});

describe("--exec", () => {
  test("gets the tuples on its input, each range with the header, and the range in its environment", async () => {
    const place = await workplace(TABLE);
    place.sweep(5);
    const command = 'echo "$EVERYWAY_RANGE $EVERYWAY_FROM $EVERYWAY_LIMIT"; cat /dev/stdin';
    const { stdout } = await place.work("--exec", command, "--format", "csv").ended;
    const expected = ["0 0 5", "1 5 5", "2 10 2"].map((line) => {
      const [, from, limit] = line.split(" ");
      return `${line}\n${place.singleRun(`--format csv --header --from ${from} --limit ${limit}`)}`;
    });
    expect(stdout).toBe(expected.join(""));
    expect(place.list(".")).toEqual(["spec.json"]);
  });

  test("its status decides, also where it leaves its input unread", async () => {
    const place = await workplace({ permutations: { chars: "abcdefghijklmno" } });
    const worker = place.work("--exec", "head -n 1; [ $EVERYWAY_RANGE = 0 ] || exit 7");
    const { code, stderr } = await place.sweep(10 ** 12, "--attempts", "1", "-q").ended;
    expect(code).toBe(1);
    expect(stderr.split("\n")).toEqual([
      "everyway: range 1 (--from 1000000000000 --limit 307674368000) failed: the command exited with 7",
      "everyway: 1 of 2 ranges failed for good; the same command tries them again",
      "",
    ]);
    expect(await worker.ended).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^abcdefghijklmno\n\w+\n$/),
    });
  });

  test.each([
    ["SIGTERM", "trap 'sleep 0.3; echo tidied > log; exit 0' TERM", "tidied\n"],
    ["SIGINT", "trap '' TERM", ""],
    ["SIGKILL", "trap '' TERM", ""],
  ])("%s to the worker ends all that it started, and the range runs again", async (signal, trap, log) => {
    const place = await workplace(numbers(1));
    const sweeping = place.sweep(1, "--attempts", "1");
    const worker = place.work("--exec", `${trap}; sleep 1000 & echo $$ $! > pids; wait`);
    const pids = (await until(() => place.read("pids"))).split(" ").map(Number);
    expect(pids.map(isAlive)).toEqual([true, true]);
    await worker.stop(signal);
    await until(() => !pids.some(isAlive));
    expect(place.read("log")).toBe(log);
    expect((await place.work("--exec", "cat").ended).stdout).toBe("0\n");
    expect((await sweeping.ended).code).toBe(0);
  });
});
