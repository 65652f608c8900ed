// The options of a product. A match on a column only rules labels out, so the cached graph answers as it is.

import type { Condition } from "../../constraints/reading/conflicts.js";
import type { Match } from "../../constraints/rule.js";
import { graphOf } from "../../engines/diagram/choose.js";
import { costOf } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { ABSENT } from "../../labels/columns.js";
import type { LabelSet } from "../../labels/label-set.js";
import type { Model } from "../../ruled/model.js";
import { modelOf } from "../../ruled/model.js";
import { countWithout, meeting, readGiven } from "./given.js";
import { labelCountsOf } from "./label-counts.js";
import type { ColumnOptions, LabelCounts, OptionCounts, ValueCount } from "./result.js";
import { forEachTuple, isListable, leadersOf, OPTIONS_TUNING } from "./without-graph.js";

export function optionsOfProduct(model: Model, given: readonly Match[], meter: Meter): Work<OptionCounts> {
  return optionsByColumn(model.problem.base.alphabet, given, meter, function* (isAllowed, demands) {
    const narrowed = demands.length > 0 ? yield* modelOf(meeting(model.problem, demands), meter) : model;
    return yield* labelCountsOfModel(narrowed, isAllowed, meter);
  });
}

/** `countLabels` gets a 1 for each label that no match rules out, and the matches that want a value anywhere. */
export function* optionsByColumn(
  alphabet: Alphabet,
  given: readonly Match[],
  meter: Meter,
  countLabels: (isAllowed: Uint8Array, demands: readonly Condition[]) => Work<LabelCounts>,
): Work<OptionCounts> {
  const { columns } = alphabet;
  const conditions = yield* readGiven(given, alphabet, meter);
  // `bans` counts the matches that rule each label out. `ownBans` has the labels that matches rule out in the column
  // or position that they name, since that column's counts leave those matches out.
  const bans = meter.ints(alphabet.size);
  const ownBans = new Map<string | number, LabelSet[]>();
  for (const [i, { labels, isWanted }] of conditions.entries()) {
    if (isWanted) continue;
    for (let label = labels.lowest; label >= 0 && label <= labels.highest; label++)
      if (labels.has(label)) bans[label]++;
    const place = given[i].column ?? given[i].position;
    if (place != null) ownBans.set(place, [...(ownBans.get(place) ?? []), labels]);
    if (meter.due(5 + labels.values.length)) yield;
  }
  const { count, byLabel } = yield* countLabels(
    Uint8Array.from(bans, (times) => (times > 0 ? 0 : 1)),
    conditions.filter(({ isWanted }) => isWanted),
  );

  const entries: ColumnOptions[] = [];
  for (const { name, position, list, items } of columns) {
    const own = [name, position].flatMap((place) => (place === null ? [] : (ownBans.get(place) ?? [])));
    const countOf = (label: number): bigint =>
      bans[label] === 0 || bans[label] === own.filter((labels) => labels.has(label)).length
        ? byLabel[label]
        : 0n;
    const values: ValueCount[] = [];
    for (const indexes of items.kinds()) {
      if (items.values[indexes[0]] === ABSENT) continue;
      const ofValue = indexes.reduce((sum, index) => sum + countOf(alphabet.starts[list] + index), 0n);
      values.push({ value: items.values[indexes[0]], count: ofValue });
      if (meter.due(indexes.length * (costOf(ofValue) + own.length))) yield;
    }
    entries.push({ column: name, position, values });
  }
  return { count, columns: entries };
}

function* labelCountsOfModel(model: Model, isAllowed: Uint8Array, meter: Meter): Work<LabelCounts> {
  const { problem, family, diagram } = model;
  if (diagram?.paths) return yield* labelCountsOf(diagram.paths, isAllowed, family.count, meter);
  if (isListable(model)) return yield* byListing(model, isAllowed, meter);
  const leaders = diagram && (yield* leadersOf(problem, isAllowed, meter));
  if (leaders && new Set(leaders).size <= OPTIONS_TUNING.mostRecounts)
    return yield* byRecounting(model, isAllowed, leaders, meter);
  return yield* labelCountsOf(
    yield* graphOf(problem, meter, { windows: true }),
    isAllowed,
    family.count,
    meter,
  );
}

function* byListing({ problem, family }: Model, isAllowed: Uint8Array, meter: Meter): Work<LabelCounts> {
  const { starts } = problem.base.alphabet;
  const counts = meter.ints(isAllowed.length);
  let count = 0;
  const visit = (indexes: Int32Array, length: number): void => {
    let banned = -1;
    for (let list = 0; list < length; list++) {
      if (isAllowed[starts[list] + indexes[list]]) continue;
      if (banned >= 0) return;
      banned = starts[list] + indexes[list];
    }
    if (banned >= 0) counts[banned]++;
    else count++;
    for (let list = 0; banned < 0 && list < length; list++) counts[starts[list] + indexes[list]]++;
  };
  yield* forEachTuple(family, visit, meter);
  return { count: BigInt(count), byLabel: Array.from(counts, BigInt) };
}

function* byRecounting(
  { problem }: Model,
  isAllowed: Uint8Array,
  leaders: Int32Array,
  meter: Meter,
): Work<LabelCounts> {
  const { alphabet } = problem.base;
  const banned = isAllowed.map((allowed) => 1 - allowed);
  const byLabel: bigint[] = [];
  for (const [label, leader] of leaders.entries()) {
    if (leader < label) byLabel.push(byLabel[leader]);
    else {
      const list = alphabet.listOf(label);
      const others = banned.slice().fill(1, alphabet.starts[list], alphabet.starts[list + 1]);
      // A constraint must treat equal items alike, so they are counted together and the count is shared among them.
      const items = alphabet.lists[list];
      const equals = items.indexesOf(items.values[label - alphabet.starts[list]]);
      for (const index of equals) others[alphabet.starts[list] + index] = 0;
      byLabel.push((yield* countWithout(problem, others, meter)) / BigInt(equals.length));
    }
  }
  return { count: yield* countWithout(problem, banned, meter), byLabel };
}
