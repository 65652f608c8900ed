// --design and --rounds.

import { listing, quoted } from "../../core/ground/errors.js";
import { keyOf, textOfValue } from "../../core/ground/values.js";
import type { Tuple } from "../../core/labels/columns.js";
import type { Share } from "../../core/questions/design/goals.js";
import { type Design, designOf } from "../../core/questions/design/index.js";
import type { RowFamily } from "../../core/ruled/rows/family.js";
import { rowFamilyOf } from "../../core/ruled/rows/index.js";
import { plainShape, type Source } from "../../core/spaces/source.js";
import { lineMaker } from "../../render/plain.js";
import { mistakeAt, report } from "../failure.js";
import { renderOptionsOf } from "../output/format-flags.js";
import { spellingOf, splitAtCommas } from "../rules/typed-list.js";
import { includedRows } from "./included.js";
import type { Listed } from "./listed-source.js";
import type { RowsRun } from "./run.js";

export async function designRows(source: Source, run: RowsRun): Promise<Listed> {
  const { flags } = run;
  const limits = { maxStates: flags.maxStates };
  const family = await run.finish<RowFamily>(() => rowFamilyOf(source, limits));
  // A cover may drop an old row. A design may not, since that round has been played already.
  const refuse = (place: string, reason: string): never => {
    throw mistakeAt(place, `this row does not fit: ${reason}`);
  };
  const included = await includedRows(source, family, run, refuse);
  const { tuples, summary, notes } = await run.finish<Design>((request) =>
    designOf(family, {
      ...request,
      ...limits,
      rows: (flags.design ?? flags.rounds) as number,
      shares: flags.share?.map((text) => shareOf(text, family, run)),
      include: included.map(({ cells }) => cells),
      onMisfit: (index, reason) => refuse(included[index].place, reason),
    }),
  );
  for (const note of notes) report(note);
  if (!flags.quiet) report(summary);
  const isText = renderOptionsOf(flags, true).format === "text";
  return isText && (flags.rounds !== undefined || family.kind === "groups")
    ? asText(tuples, family, run)
    : { tuples, shape: source.shape };
}

/** Each tuple as one text, with its groups apart. A round has a heading, and a line for each group. */
function asText(tuples: readonly Tuple[], { kind }: RowFamily, run: RowsRun): Listed {
  const { flags } = run;
  const isOnLines =
    flags.rounds !== undefined && flags.groupSeparator === undefined && (kind === "groups" || flags.named);
  const lineOf = lineMaker({
    ...renderOptionsOf(flags, true),
    field: run.showing().field,
    separator: flags.separator ?? (flags.rounds === undefined ? undefined : ", "),
    groupSeparator: isOnLines ? "\n  " : (flags.groupSeparator ?? (kind === "groups" ? " | " : undefined)),
  });
  const texts = tuples.map((tuple, i) => {
    if (flags.rounds === undefined) return lineOf(tuple);
    return isOnLines
      ? `${i > 0 ? "\n" : ""}Round ${i + 1}\n  ${lineOf(tuple)}`
      : `Round ${i + 1}: ${lineOf(tuple)}`;
  });
  const maxBytes = texts.reduce((most, { length }) => Math.max(most, 4 * length + 4), 0);
  const shape = plainShape({ width: 1, maxLength: 1, maxBytes });
  return { tuples: texts.map((text) => ({ values: [text], layout: shape.layout })), shape, isText: true };
}

/** "hat=cap:10,crown:1" for a column, by name or position; "Ann:2,Ben:1" for the items of combinations. */
function shareOf(text: string, { kind, matrix, items: all }: RowFamily, { flags }: RowsRun): Share {
  const columns = matrix && kind === "product" ? matrix.columns : undefined;
  const [, name = "", list = text] = (columns && /^(.*?)=(.*)$/s.exec(text)) ?? [];
  if (columns && !name)
    throw mistakeAt(
      "--share",
      `expected a column and its weights, as in hat=cap:10,crown:1, found ${quoted(text)}`,
    );
  const names = columns?.map(({ name }, i) => name ?? String(i));
  const position = names?.indexOf(spellingOf(name, names, "column", "--share"));
  const items = columns?.[position ?? 0].items ?? all;
  const texts = items.map((item) => textOfValue(item, " ", flags.field) ?? "");
  const weights = new Map<string, string>();
  for (const entry of splitAtCommas(list)) {
    const [, word, weight] = /^(.*):\s*([^:%]+)%?$/s.exec(entry) ?? [];
    if (!weight)
      throw mistakeAt("--share", `expected a value and its weight, as in cap:10, found ${quoted(entry)}`);
    const meant = spellingOf(word.trim(), texts, "value", "--share");
    if (weights.has(meant)) throw mistakeAt("--share", `${quoted(word)} has two weights; leave one out`);
    weights.set(meant, weight);
  }
  const lacking = texts.filter((shown) => !weights.has(shown));
  if (lacking.length > 0)
    throw mistakeAt("--share", `give a weight for ${listing(lacking)} too; 0 leaves a value out`);
  // Equal items are one value, so only the first takes its weight.
  const unweighted = new Set(items.map((item) => keyOf(item)));
  return {
    position,
    weights: items.map((item, i) => (unweighted.delete(keyOf(item)) && weights.get(texts[i])) || 0),
  };
}
