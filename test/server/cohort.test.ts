import { expect, test } from "vitest";
import { nextTurn } from "../../src/core/ground/scheduler.js";
import { cohort } from "../../src/server/http/cohort.js";

async function orderOf(waits: Record<string, Promise<unknown>>) {
  const order = [];
  await Promise.all(Object.entries(waits).map(([name, wait]) => wait.then(() => order.push(name))));
  return order;
}

test("a request waits for the others of its turn", async () => {
  const restOfTurn = new Promise(setImmediate);
  expect(await orderOf({ request: cohort(), restOfTurn })).toEqual(["restOfTurn", "request"]);
});

test("a request does not wait behind a slice of slow work", async () => {
  expect(await orderOf({ slice: nextTurn(), request: cohort() })).toEqual(["request", "slice"]);
});
