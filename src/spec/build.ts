// Builds the source of a canonical spec.

import { withCheckParsers } from "../check/rules.js";
import { Budget } from "../core/ground/budget.js";
import { grouped, type InputPath, limitExceeded } from "../core/ground/errors.js";
import { adoptNotes } from "../core/ground/notes.js";
import type { Numerals } from "../core/ground/numerals.js";
import { due, type Work, within } from "../core/ground/work.js";
import type { Shape, Source } from "../core/spaces/source.js";
import type { Type } from "../options/declaration.js";
import { SPACE } from "../options/space.js";
import type { Built, SpaceCache } from "./cache.js";
import { jsonText } from "./json-text.js";
import { KINDS } from "./kinds/index.js";
import type { Builder, Kind, KindName, KindOptions } from "./kinds/kind.js";
import type { SpecLimits } from "./limits.js";
import { withDefaults } from "./option-reader.js";
import type { Spec } from "./types.js";

/** About what a space takes beside its tables, and what parsed JSON takes for each character. */
const BYTES_PER_SPACE = 2000;
const BYTES_PER_CHARACTER = 16;
/** Extra for each list or object, since `{}` is two characters of JSON but a whole allocation. */
const BYTES_PER_BRACKET = 64;

function memoryOfParsed(json: string): number {
  let brackets = 0;
  for (const bracket of "[{") {
    for (let at = json.indexOf(bracket); at >= 0; at = json.indexOf(bracket, at + 1)) brackets++;
  }
  return json.length * BYTES_PER_CHARACTER + brackets * BYTES_PER_BRACKET;
}

export function optionsIn(spec: Spec, name: KindName): KindOptions<KindName> {
  const type: Type = SPACE.fields[name].type;
  const hasFields = typeof type !== "string" && "fields" in type;
  return (
    hasFields ? withCheckParsers(withDefaults(type.fields, spec[name] as object)) : spec[name]
  ) as KindOptions<KindName>;
}

export function checkShape({ maxLength, maxBytes }: Shape, name: KindName, limits: SpecLimits): void {
  const { maxTupleBytes } = limits;
  new Budget(limits).checkTupleLength(maxLength, [name]);
  if (maxBytes > maxTupleBytes)
    throw limitExceeded("maxTupleBytes", maxTupleBytes, `a tuple may take ${grouped(maxBytes)} bytes`, [
      name,
    ]);
}

export class SpaceBuilder implements Builder {
  readonly budget: Budget;

  constructor(
    private readonly limits: SpecLimits,
    private readonly cache?: SpaceCache,
    readonly numerals: readonly Numerals[] = [],
  ) {
    this.budget = new Budget(limits);
  }

  *space(spec: Spec, path: InputPath = []): Work<Source> {
    const { notes } = this.budget;
    const before = notes.all.length;
    const source = yield* within(path, this.build(spec));
    adoptNotes(notes, notes.all.splice(before), [...path, ...Object.keys(spec)]);
    return source;
  }

  private *build(spec: Spec): Work<Source> {
    const [name] = Object.keys(spec) as KindName[];
    const kind = KINDS[name] as Kind<KindName>;
    const options = optionsIn(spec, name);
    const source = yield* within(
      [name],
      kind.holdsSpaces?.(options) ? kind.build(options, this) : this.leaf(spec, kind, options),
    );

    checkShape(source.shape, name, this.limits);
    if (due(1000)) yield;
    return source;
  }

  /** A space with none inside it. It gets a fresh budget, so that the cached result suits any spec that holds it. */
  private *leaf(spec: Spec, kind: Kind<KindName>, options: KindOptions<KindName>): Work<Source> {
    const key = yield* jsonText(spec);
    const own = new SpaceBuilder(this.limits, undefined, this.numerals);
    function* build(): Work<Built> {
      const source = yield* kind.build(options, own);
      const { states, keptBytes, notes } = own.budget;
      return { source, states, notes: notes.all, bytes: keptBytes + BYTES_PER_SPACE + memoryOfParsed(key) };
    }
    const { source, states, bytes, notes } = yield* this.cache?.obtain(key, build) ?? build();
    this.budget.pay(
      states,
      () => "Its parts are too costly together: use fewer, or ask for them one at a time.",
    );
    this.budget.keptBytes += bytes;
    adoptNotes(this.budget.notes, notes ?? []);
    return source;
  }
}
