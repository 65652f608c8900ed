// Draws too large to list: the ways of counting them must agree.
import { afterEach, expect, test } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { DRAW_TUNING } from "../../../src/core/ruled/draws/counting.js";
import { derangements } from "../../../src/index.js";
import { expectSpotChecks } from "../../support/large.js";
import { upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";
import { inRuns, isDraw, LOOPS, people } from "./naive.js";

const DEFAULTS = { ...DRAW_TUNING };
afterEach(() => void Object.assign(DRAW_TUNING, DEFAULTS));

test.each(LOOPS)("rooks and a graph agree on twelve people: %s", (loops) => {
  const items = people(12);
  const options = {
    items,
    apart: [
      ["p0", "p5", "p7"],
      ["p1", "p11"],
      ["p7", "p2", "p3", "p4"],
    ],
    avoid: items.map((giver, i) => [giver, items[(5 * i + 3) % 12]]),
    loops,
    where: [
      {
        exclude: [
          { position: 3, in: ["p0", "p9"] },
          { position: 10, notIn: ["p1", "p2"] },
        ],
      },
    ],
  };
  DRAW_TUNING.quickTable = -1;
  const rooks = sourceOf({ derangements: options });
  DRAW_TUNING.fewPeople = 12;
  const graph = sourceOf({ derangements: options });
  expect([rooks, graph].map(({ model }) => model.diagram.engine === "rooks")).toEqual([true, false]);
  expect(rooks.count).toBe(graph.count);
  for (const rank of upTo(4).map((i) => ((graph.count - 1n) * BigInt(i)) / 3n))
    expect(finish(rooks.open(rank)).copy()).toEqual(finish(graph.open(rank)).copy());
});

test("a table of subsets counts past 2^53 exactly", () => {
  const options = {
    items: upTo(19),
    apart: inRuns(upTo(19), 3),
    where: [{ exclude: [{ position: 0, in: [4] }] }],
  };
  const rooks = sourceOf({ derangements: options });
  DRAW_TUNING.mostCases = 0;
  const table = sourceOf({ derangements: options });
  expect([rooks, table].map(({ model }) => model.diagram.engine)).toEqual(["rooks", "subsets"]);
  expect(table.count).toBe(rooks.count);
  const plain = sourceOf({ derangements: { items: upTo(20), where: [{ step: { max: 19 } }] } });
  expect(plain.count).toBe(derangements(upTo(20)).count);
  expect(finish(table.open(table.count / 3n)).copy()).toEqual(finish(rooks.open(table.count / 3n)).copy());
});

test.each(LOOPS)("households with last year's draw seek and step: %s", (loops) => {
  const items = people(14);
  const avoid = items.map((giver, i) => [giver, items[(i + 5) % 14]]);
  const options = { items, apart: inRuns(items, 3), avoid, loops };
  const source = sourceOf({ derangements: options });
  expect(source.count).toBeGreaterThan(0n);
  expectSpotChecks(
    source,
    (draw) =>
      isDraw(
        draw.map((name) => items.indexOf(name)),
        options,
      ),
    2n,
  );
});
