// A model file of Microsoft's PICT, as an ordinary product with rules.

import type { Rule } from "../../core/constraints/rule.js";
import { badInput, type InputPath } from "../../core/ground/errors.js";
import { type Cite, citationAt, citingRules } from "../citation.js";
import type { Note } from "../remark.js";
import { placeIn, type TextFile } from "../text.js";
import { readConstraints } from "./constraints.js";
import { valueDelimiterOf } from "./delimiter.js";
import { sectionsOf } from "./lines.js";
import { isSubModel, type Order, readOrders } from "./orders.js";
import { readParameters } from "./parameters.js";
import { Scanner } from "./scanner.js";
import { TermReader } from "./terms.js";

interface ProductSpec {
  readonly product: {
    readonly factors: readonly { readonly name: string; readonly items: readonly (string | number)[] }[];
    readonly where?: readonly Rule[];
  };
}

export interface PictModel {
  readonly spec: ProductSpec;
  /** The rows without an invalid (~) value, if the model has such values. */
  readonly validSpec?: ProductSpec;
  readonly stronger: readonly Order[];
  /** For each parameter, the other names of its items. */
  readonly aliases: ReadonlyMap<string, ReadonlyMap<unknown, readonly string[]>>;
  /** Puts the line of the file before a refusal of either spec. */
  explain(path: InputPath, reason: string): string;
  readonly cite: Cite;
}

export function readPictModel(file: TextFile, note: Note, delimiter?: string): PictModel {
  const sections = sectionsOf(file);
  const lines = sections.parameters.filter((line) => !isSubModel(line));
  if (lines.length === 0)
    throw badInput(`${file.name || "the model"} has no parameters; begin with a line such as "Size: 1, 2"`);
  delimiter ??= valueDelimiterOf(file.name, lines, note);
  const byName = readParameters(file, lines, delimiter, note);
  const stronger = readOrders(file, sections.parameters.filter(isSubModel), byName, delimiter, note);
  const scanner = new Scanner(file, sections.constraints);
  const constraints = readConstraints(scanner, new TermReader(scanner, byName, note));

  const parameters = [...byName.values()];
  const factors = parameters.map(({ name, items }) => ({ name, items }));
  const checks = constraints.map(({ check }) => ({ check }));
  const invalid = new Set(
    parameters.flatMap(({ values, items }) => items.filter((_, i) => values[i].isInvalid)),
  );
  const withInvalid = (max: number): ProductSpec => ({
    product: { factors, where: [...checks, { occurs: { of: [...invalid], max } }] },
  });
  const explain = ([, list, index]: InputPath, reason: string): string => {
    const line = (list === "where" ? constraints : parameters)[Number(index)]?.line;
    return `${line === undefined ? file.name : placeIn(file, line)}: ${reason}`;
  };
  const cite = citingRules((i) =>
    i < constraints.length
      ? citationAt(file, constraints[i].line, constraints[i].text)
      : { place: file.name, text: "a row has at most one invalid (~) value" },
  );
  const aliases = new Map(
    parameters.map(({ name, items, values }) => [
      name,
      new Map(items.map((item, i) => [item, values[i].aliases])),
    ]),
  );
  const model = { stronger, aliases, explain, cite };
  if (invalid.size > 0) return { ...model, spec: withInvalid(1), validSpec: withInvalid(0) };
  return { ...model, spec: { product: checks.length > 0 ? { factors, where: checks } : { factors } } };
}
