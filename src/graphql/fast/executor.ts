// Runs a plan with the schema's resolvers and writes the response's data as JSON text. Unlike graphql-js
// it can stop between any two fields, and knows the response's size as it grows. Our own work runs in
// line, one field after another. Any other promise leaves a gap in the text, which is filled when it settles.
import { inspect, isAsyncIterable, isIterableObject } from "@graphql-tools/utils";
import {
  defaultTypeResolver,
  type GraphQLAbstractType,
  GraphQLError,
  type GraphQLObjectType,
  isObjectType,
} from "graphql";
import type { Path } from "graphql/jsutils/Path.js";
import { charge, due, ready, type Work } from "../../core/ground/work.js";
import { asError } from "../errors.js";
import type { Operation } from "../runtime/operation.js";
import { Listing, Task } from "../runtime/task.js";
import { Faults, NULLED } from "./faults.js";
import { CHARACTER_COST, FIELD_COST, flatRun, leafJson } from "./flat.js";
import { type Gap, type Json, JsonWriter, type Mark, PIECE_LENGTH } from "./json-writer.js";
import type { Field, QueryPlan, Selection } from "./plan.js";
import { isThenable, Promises } from "./promises.js";
import type { Slot } from "./slot.js";

export interface Answer {
  readonly data: Json;
  readonly errors: readonly GraphQLError[];
}

const pathTo = (prev: Path, key: number): Path => ({ prev, key, typename: undefined });

/** A list's entries share the `info` of their field. */
const pathOfField = (path: Path): Path =>
  typeof path.key === "number" ? pathOfField(path.prev as Path) : path;

export class Executor {
  private readonly out: JsonWriter;
  private readonly faults: Faults;
  private readonly promises: Promises;
  /** The whole of the data, while it has gaps. */
  private root: Gap | undefined;

  constructor(
    private readonly plan: QueryPlan,
    private readonly operation: Operation,
  ) {
    this.out = new JsonWriter(operation);
    this.faults = new Faults(this.out);
    this.promises = new Promises(operation);
  }

  /** The answer to a query, or to one event. Undefined if it waits for promises: `finish` then gives it. */
  *respond(source: unknown): Work<Answer | undefined> {
    const { out } = this;
    const mark = out.mark();
    try {
      yield* this.writeObject(this.plan.root, source, undefined);
      this.root = out.enclose(mark);
    } catch (error) {
      this.fail(error, undefined, undefined, mark);
      this.root = undefined;
    }
    if (!this.root) return this.take();
    out.moveInto(undefined);
    return undefined;
  }

  async finish(): Promise<Answer> {
    await this.promises.drain();
    await this.operation.enqueue(this.out.writeFilled(this.root as Gap));
    return this.take();
  }

  private take(): Answer {
    const data = this.out.take();
    return { data: this.faults.isCritical ? "null" : data, errors: this.faults.take() };
  }

  private *writeObject({ fields }: Selection, source: unknown, parent: Path | undefined): Work<void> {
    const { out } = this;
    for (const field of fields) {
      const { slot } = field;
      out.write(field.opening);
      const mark = slot.nullable ? out.mark() : undefined;
      try {
        charge(field.argumentBytes * CHARACTER_COST);
        const value = field.call(source, parent);
        if (!this.writeAtOnce(field, slot, value)) {
          yield* this.writeValue(field, slot, value, field.pathFrom(parent));
          if (mark) out.enclose(mark);
        }
      } catch (error) {
        this.fail(error, field, field.pathFrom(parent), mark);
      }
      if (due(FIELD_COST + field.opening.length)) yield;
    }
    out.write(fields.length > 0 ? "}" : "{}");
  }

  /** Writes a null, a short leaf or an object of such; anything else may take more than one slice. */
  private writeAtOnce(field: Field, slot: Slot, value: unknown): boolean {
    let json: string | undefined;
    if (value == null || slot.serialize) json = leafJson(field, slot, value);
    else if (!slot.item) json = flatRun(field, [value], 0)?.json;
    if (json !== undefined) this.out.write(json);
    return json !== undefined;
  }

  private *writeValue(field: Field, slot: Slot, given: unknown, path: Path): Work<void> {
    let value = given;
    while (value instanceof Task && !value.isStarted) {
      if (slot.item && value instanceof Listing) return yield* this.writeListing(field, slot, value, path);
      value = yield* value.work;
    }
    if (isThenable(value)) {
      return this.writeLater(field, value, path, (result) => this.writeValue(field, slot, result, path));
    }
    if (value instanceof Error) throw value;
    if (this.writeAtOnce(field, slot, value)) return;
    if (slot.serialize) return yield* this.writeLongString(value as string);
    if (slot.item) return yield* this.writeList(field, slot, value, path);
    if (slot.isAbstract) return yield* this.writeAbstract(field, value, path);
    yield* this.writeAs(slot.type as GraphQLObjectType, field, value, path);
  }

  private writeAs(type: GraphQLObjectType, field: Field, value: unknown, path: Path): Work<void> {
    const write = (isOfType: unknown): Work<void> => {
      if (isOfType) return this.writeObject(field.selectionOn(type), value, path);
      throw new GraphQLError(`Expected value of type "${type.name}" but got: ${inspect(value)}.`);
    };
    const verdict =
      !type.isTypeOf || type.isTypeOf(value, this.plan.request.contextValue, field.infoAt(pathOfField(path)));
    return this.writeWhenKnown(field, verdict, path, write);
  }

  private writeWhenKnown(
    field: Field,
    given: unknown,
    path: Path,
    write: (known: unknown) => Work<void>,
  ): Work<void> {
    return isThenable(given) ? ready(this.writeLater(field, given, path, write)) : write(given);
  }

  private writeLater(
    field: Field,
    promise: PromiseLike<unknown>,
    path: Path,
    write: (result: unknown) => Work<void>,
  ): void {
    let gap: Gap | undefined;
    // First, so that a rejection is handled even if there is no room for the gap.
    this.promises.add(promise, (read) => this.fill(gap as Gap, field, path, () => write(read())));
    gap = this.out.leaveGap();
  }

  private *fill(gap: Gap, field: Field, path: Path, write: () => Work<void>): Work<void> {
    if (!gap.isWithin(this.root)) return;
    try {
      yield* write();
    } catch (error) {
      this.faults.record(error, field, path);
      gap.fail();
    }
    this.out.moveInto(gap);
    if (due(FIELD_COST)) yield;
  }

  private writeAbstract(field: Field, value: unknown, path: Path): Work<void> {
    const { schema, contextValue } = this.plan.request;
    const abstract = field.slot.type as GraphQLAbstractType;
    const info = field.infoAt(pathOfField(path));
    const found = (abstract.resolveType ?? defaultTypeResolver)(value, contextValue, info, abstract);
    return this.writeWhenKnown(field, found, path, (name) => {
      const type = schema.getType(String(name));
      if (isObjectType(type) && schema.isSubType(abstract, type))
        return this.writeAs(type, field, value, path);
      throw new GraphQLError(
        type
          ? `Runtime Object type "${name}" is not a possible type for "${abstract}".`
          : `Abstract type "${abstract}" must resolve to an Object type at runtime for field "${field.coordinate}".`,
      );
    });
  }

  private *writeList(field: Field, slot: Slot, list: unknown, path: Path): Work<void> {
    if (isAsyncIterable(list)) {
      return this.writeLater(field, collect(list), path, (all) => this.writeList(field, slot, all, path));
    }
    if (!isIterableObject(list)) {
      throw new GraphQLError(`Expected Iterable, but did not find one for field "${field.coordinate}".`);
    }
    const entries = Array.isArray(list) ? list : [...list];
    this.out.write("[");
    yield* this.writeEntries(field, slot.item as Slot, entries, 0, path);
    this.out.write("]");
  }

  private *writeListing(field: Field, slot: Slot, list: Listing<unknown>, path: Path): Work<void> {
    this.out.write("[");
    let written = 0;
    for (let more = yield* list.readMore(); more.length > 0; more = yield* list.readMore()) {
      if (slot.serialize && isShort(more)) {
        this.out.write(`${written > 0 ? "," : ""}${JSON.stringify(more).slice(1, -1)}`);
      } else yield* this.writeEntries(field, slot.item as Slot, more, written, path);
      written += more.length;
    }
    this.out.write("]");
  }

  private *writeEntries(field: Field, item: Slot, entries: unknown[], first: number, path: Path): Work<void> {
    const { out } = this;
    for (let i = 0; i < entries.length; i++) {
      if (first + i > 0) out.write(",");
      const mark = item.nullable ? out.mark() : undefined;
      try {
        const run = item.item ? undefined : flatRun(field, entries, i);
        if (run) {
          out.write(run.json);
          i = run.next - 1;
        } else if (!this.writeAtOnce(field, item, entries[i])) {
          yield* this.writeValue(field, item, entries[i], pathTo(path, first + i));
          if (mark) out.enclose(mark);
        }
      } catch (error) {
        if (!mark) ignoreRejections(entries);
        this.fail(error, field, pathTo(path, first + i), mark);
      }
      if (due(FIELD_COST)) yield;
    }
  }

  /** A surrogate pair that is cut in two becomes two escapes, which JSON reads as the pair. */
  private *writeLongString(text: string): Work<void> {
    this.out.makeRoomFor(text);
    this.out.write('"');
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      this.out.write(JSON.stringify(text.slice(start, start + PIECE_LENGTH)).slice(1, -1));
      yield;
    }
    this.out.write('"');
  }

  /** Records the error, and puts null at the mark; without one, null has to go further up. */
  private fail(thrown: unknown, field: Field | undefined, path: Path | undefined, mark?: Mark): void {
    this.faults.record(thrown, field, path);
    if (!mark) throw NULLED;
    this.out.rewind(mark);
    this.out.write("null");
  }
}

/** If the iterator fails, the list ends with its error, in the place of an entry. */
async function collect(entries: AsyncIterable<unknown>): Promise<unknown[]> {
  const all: unknown[] = [];
  try {
    for await (const entry of entries) all.push(entry);
  } catch (error) {
    all.push(asError(error));
  }
  return all;
}

/** Nobody will wait for the rest of a list that has failed, and an unhandled rejection ends the process. */
function ignoreRejections(entries: readonly unknown[]): void {
  for (const entry of entries) if (entry instanceof Promise) entry.catch(() => {});
}

/** Lists of values are read in short runs, but a separator can make texts any length. */
function isShort(entries: readonly unknown[]): boolean {
  let length = 0;
  for (const entry of entries) if (typeof entry === "string") length += entry.length;
  return length <= PIECE_LENGTH;
}
