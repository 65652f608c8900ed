// Checks a spec and makes it canonical: ids expanded, defaults and nulls dropped, numbers in one
// spelling, keys sorted (but not those of items). Ids and cursors are made from this form, so it
// must never change for a spec that is already valid.
import * as z from "zod/mini";
import { badInput, limitExceeded, quoted } from "../core/errors.js";
import { isPlainObject } from "../core/values.js";
import { due, type Work, within } from "../core/work.js";
import { Deferred, type Field, type Reader, requireOneOf } from "./fields.js";
import { decodeId } from "./id.js";
import { describeIssue, firstIssue, unknownName } from "./issues.js";
import { KINDS, type KindName } from "./kinds/index.js";
import type { SpecLimits } from "./limits.js";
import { Tally } from "./tally.js";
import type { Spec } from "./types.js";

export function* readSpec(given: unknown, limits: SpecLimits): Work<Spec> {
  return (yield* new SpecReader(new Tally(limits)).readSpace(given)) as Spec;
}

const NAMES = [...Object.keys(KINDS), "id"];
/** Made on first use: the command line needs one or two, and has to start quickly. */
const schemas = new Map<KindName, Field>();

class SpecReader implements Reader {
  private depth = 0;

  constructor(readonly tally: Tally) {}

  *readSpace(given: unknown): Work<unknown> {
    if (!isPlainObject(given)) {
      throw badInput(`expected a space such as {"permutations": {"chars": "abc"}}, found ${quoted(given)}`);
    }
    const unknown = Object.keys(given).find((key) => !NAMES.includes(key));
    if (unknown !== undefined) throw badInput(unknownName(unknown, NAMES));
    const names = Object.keys(given).filter((key) => given[key] != null);
    requireOneOf(NAMES, names);
    const [name] = names;
    if (name === "id") return yield* within(["id"], this.readId(given.id));

    const { maxSpecDepth } = this.tally.limits;
    if (++this.depth > maxSpecDepth)
      throw limitExceeded("maxSpecDepth", maxSpecDepth, "spaces nest too deeply");
    const options = yield* within([name], this.readOptions(name as KindName, given[name]));
    this.depth--;
    return { [name]: options };
  }

  *settle(parsed: unknown): Work<unknown> {
    if (due(50)) yield;
    if (parsed instanceof Deferred) return yield* parsed.finish(this);
    if (Array.isArray(parsed)) {
      const list: unknown[] = [];
      for (const [i, entry] of parsed.entries()) list.push(yield* within([i], this.settle(entry)));
      return list;
    }
    if (!isPlainObject(parsed)) return parsed;
    const settled: Record<string, unknown> = {};
    for (const key of Object.keys(parsed).sort()) {
      const value = parsed[key] == null ? undefined : yield* within([key], this.settle(parsed[key]));
      if (value !== undefined) settled[key] = value;
    }
    return settled;
  }

  private *readOptions(name: KindName, given: unknown): Work<unknown> {
    const schema = schemas.get(name) ?? KINDS[name].schema();
    schemas.set(name, schema);
    const result = z.safeParse(schema, given, { error: describeIssue });
    if (!result.success) throw firstIssue(result.error.issues);
    return yield* this.settle(result.data);
  }

  private *readId(id: unknown): Work<unknown> {
    const held = yield* decodeId(id, this.tally);
    // No id that was ever issued holds another directly, and such a chain would dodge the depth limit.
    if (isPlainObject(held) && Object.hasOwn(held, "id")) throw badInput("this id holds no space");
    return yield* this.readSpace(held);
  }
}
