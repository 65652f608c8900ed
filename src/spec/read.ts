// Checks a spec and makes it canonical: ids expanded, defaults and nulls dropped, numbers in one
// spelling, keys sorted (but not those of items). Ids and cursors are made from this form, so it
// must never change for a spec that is already valid.

import { unknownName } from "../core/ground/arguments.js";
import { badInput, limitExceeded } from "../core/ground/errors.js";
import { formatDecimal, requireDecimal } from "../core/ground/math/decimal.js";
import { isPlainObject } from "../core/ground/values.js";
import { type Work, within } from "../core/ground/work.js";
import { rangeLength } from "../core/spaces/range.js";
import type { ListType, ObjectType, Type } from "../options/declaration.js";
import type { Given } from "../options/given.js";
import { RANGE } from "../options/items.js";
import { SPACE } from "../options/space.js";
import { decodeId } from "./id.js";
import { mismatch, requireOneOf } from "./issues.js";
import type { SpecLimits } from "./limits.js";
import { OptionReader, type Scalar } from "./option-reader.js";
import { readRank } from "./rank.js";
import { SpecSize } from "./spec-size.js";
import type { RangeSpec, Spec, SpecKinds } from "./types.js";

export function readSpec(given: unknown, limits: SpecLimits): Work<Spec> {
  return readInput("space", given, limits);
}

/** Any declared input, such as a list of matches, within the limits of a spec. */
export function readInput<Declared extends Type>(
  type: Declared,
  given: unknown,
  limits: SpecLimits,
): Work<Given<Declared, Spec>> {
  return new SpecReader(new SpecSize(limits)).read(type, given) as Work<Given<Declared, Spec>>;
}

const KIND_NAMES = Object.keys(SPACE.fields);

class SpecReader extends OptionReader {
  private depth = 0;

  constructor(private readonly specSize: SpecSize) {
    super();
  }

  protected override scalar(type: Scalar, given: unknown): unknown {
    const value = super.scalar(type, given);
    const { specSize } = this;
    if (type === "decimal") return formatDecimal(requireDecimal(value, [], specSize.limits.maxDecimalDigits));
    if (type === "rank") return String(readRank(value, [], specSize.limits.maxRankDigits));
    if (type === "pattern") specSize.addItems((value as string).length, "characters in a pattern");
    if (type === "regex")
      specSize.addItems(
        10 * (value as string).length,
        "items, as each character of a regular expression counts for ten",
      );
    if (type === "expression")
      specSize.addItems(Math.ceil((value as string).length / 10), "items' worth of expression");
    return value;
  }

  protected override chars(given: string): Work<string> {
    return this.specSize.addChars(given);
  }

  protected override values(given: readonly unknown[]): Work<unknown[]> {
    return this.specSize.addValues(given);
  }

  protected override list(type: ListType, given: readonly unknown[]): Work<unknown[]> {
    this.specSize.addParts(given.length);
    return super.list(type, given);
  }

  protected override object(type: ObjectType, given: unknown): Work<unknown> {
    const read = super.object(type, given);
    return type === RANGE ? this.counted(read as Work<RangeSpec>) : read;
  }

  protected override *space(given: unknown): Work<unknown> {
    if (!isPlainObject(given)) throw mismatch('a space such as {"permutations": {"chars": "abc"}}', given);
    const unknown = Object.keys(given).find((key) => !KIND_NAMES.includes(key));
    if (unknown !== undefined) throw badInput(unknownName(unknown, KIND_NAMES));
    const names = Object.keys(given).filter((key) => given[key] != null);
    requireOneOf(KIND_NAMES, names);
    const name = names[0] as keyof SpecKinds;
    if (name === "id") return yield* within(["id"], this.expanded(given.id));

    const { maxSpecDepth } = this.specSize.limits;
    if (++this.depth > maxSpecDepth)
      throw limitExceeded("maxSpecDepth", maxSpecDepth, "spaces nest too deeply");
    const options = yield* within([name], this.read(SPACE.fields[name].type, given[name]));
    this.depth--;
    return { [name]: options };
  }

  private *counted(read: Work<RangeSpec>): Work<RangeSpec> {
    const range = yield* read;
    this.specSize.addItems(rangeLength(range, this.specSize.limits.maxItems), "items in a range");
    return range;
  }

  private *expanded(id: unknown): Work<unknown> {
    const held = yield* decodeId(id, this.specSize);
    // We never issue an id of `{ id: … }`, and a forged one could nest without counting towards the depth.
    if (isPlainObject(held) && Object.hasOwn(held, "id")) throw badInput("this id holds no space");
    return yield* this.space(held);
  }
}
