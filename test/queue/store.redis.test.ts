import { expect, onTestFinished, test } from "vitest";
import { Connection } from "../../src/queue/connection.js";
import { SweepStore } from "../../src/queue/store.js";
import { startRedis } from "./support.js";

test("a record changes only as its author saw it, and never past a job that Redis lacks", async () => {
  const { url, client } = await startRedis();
  const connection = await Connection.open({ redis: url });
  onTestFinished(() => connection.close());
  const store = new SweepStore(connection, "q");
  const [cut, definition] = [
    { space: "s", count: 10n, chunk: 1n },
    { spec: "{}", maxStates: 1 },
  ];
  for (const run of ["first", "late"]) await store.replace(undefined, run, cut, definition);
  const seen = await store.read();
  expect(seen).toEqual({ ...cut, run: "first", status: "running", next: 0n });

  await client.mset("a", 1, "b", 1);
  await store.advance(seen, ["a", "forgotten"]);
  await store.advance({ ...seen, run: "late" }, ["a"]);
  expect(await store.read()).toEqual(seen);

  await store.advance(seen, ["a", "b"]);
  await store.advance(seen, ["a"]);
  await store.setStatus(seen, "finished");
  const moved = { ...seen, next: 2n };
  expect(await store.read()).toEqual(moved);

  for (const status of ["finished", "running"]) await store.setStatus(moved, status);
  expect(await store.read()).toEqual({ ...moved, status: "finished" });
});
