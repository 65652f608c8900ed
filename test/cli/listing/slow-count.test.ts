import { expect, it, vi } from "vitest";
import * as failure from "../../../src/cli/failure.js";
import { lines } from "../in-process.js";

const TRIALS = `permutations ${"a b c d ".repeat(12).trim()} --limit 1`;

/** What the command says on stderr while each look at the clock finds it this many seconds later. */
async function saidAt(pace: number, command: string) {
  let seconds = 0;
  vi.spyOn(process, "uptime").mockImplementation(() => {
    seconds += pace;
    return seconds;
  });
  const said = vi.spyOn(failure, "report").mockImplementation(() => {});
  said.mockClear();
  expect(await lines(command)).toHaveLength(1);
  return said.mock.calls.flat();
}

it("says once that --search is quicker, where a shuffle's count is slow", async () => {
  const shuffled = `${TRIALS} --where {"maxRun":1} --shuffle 1`;
  expect(await saidAt(1, shuffled)).toEqual([expect.stringContaining("with --search too")]);
  expect(await saidAt(0, shuffled)).toEqual([]);
  expect(await saidAt(1, `${shuffled} --quiet`)).toEqual([]);
  expect(await saidAt(1, `${TRIALS} --where {"maxRun":1}`)).toEqual([]);
});
