import { expect, vi } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { searchOf } from "../../../src/core/questions/search/index.js";
import { SearchMeter } from "../../../src/core/questions/search/search-meter.js";
import { countedSubspace } from "../../../src/core/questions/search/subspace.js";
import { DEFAULT_SPEC_LIMITS } from "../../../src/spec/limits.js";
import { questionOf } from "../../../src/spec/question.js";
import { openSearch } from "../../../src/spec/search.js";
import { Dice, fraction } from "../../check/naive-checks.js";
import { sourceOf } from "../../support/spaces.js";

/** Searches a spec without any try at counting it; or with `isCounted`, its counted space. */
export function searched(spec, order = {}, { limit = Number.POSITIVE_INFINITY, isCounted = false } = {}) {
  const limits = DEFAULT_SPEC_LIMITS;
  const subspaces = isCounted
    ? [countedSubspace(sourceOf(spec))]
    : finish(openSearch(spec, [], limits)).subspaces;
  const question = { ...finish(questionOf(order, undefined, limits)), wanted: limit };
  const found = [];
  for (const answer of finish(searchOf(subspaces, question, { ...limits, cannotCount: true }))) {
    if (answer && found.push(answer) === limit) break;
  }
  return found;
}

const { optional } = SearchMeter.prototype;

/** Makes a small search go as large ones do: tables left out at random or too narrow, and short shortlists. */
export function starve(seed: number) {
  const dice = new Dice(seed);
  const [odds, room, roomForTuples] = [
    dice.among([2, 3, 6, 1000]),
    dice.among([5, 50, 1e6]),
    dice.among([1, 2000, 1e6]),
  ];
  vi.restoreAllMocks();
  vi.spyOn(SearchMeter.prototype, "optional").mockImplementation(function (work) {
    Object.assign(this, { room, roomForTuples });
    return optional.call(this, work, dice.below(odds) === 0 ? 0 : 1e6);
  });
}

/** The listing as a stable sort by score puts it, without NaN. `scoreOf` gives what a naive expression does. */
export function sortedByScore(listing, scoreOf, sign: number) {
  return listing
    .map((values, rank) => ({ values, score: fraction(scoreOf(values, rank)) }))
    .filter(({ score }) => score)
    .sort((a, b) => sign * Number(b.score.top * a.score.bottom - a.score.top * b.score.bottom));
}

export function expectBest(found, expected) {
  expect(found.map(({ values }) => values)).toEqual(expected.map(({ values }) => values));
  for (const [i, { score }] of expected.entries()) {
    const given = fraction(found[i].score);
    const error = given.top * score.bottom - score.top * given.bottom;
    expect((error * 10n ** 19n) ** 2n <= (score.top * given.bottom) ** 2n, found[i].score).toBe(true);
  }
}

export const inAnyOrder = (tuples) => tuples.map((values) => JSON.stringify(values)).sort();
