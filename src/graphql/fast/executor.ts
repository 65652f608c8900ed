// Runs a plan with the schema's own resolvers and writes the response as JSON text. Unlike
// graphql-js it can stop between any two fields, and knows the response's size as it grows.
// Fields run one after another, so a failure reports no errors from fields that it nulls anyway.
import {
  type GraphQLFormattedError,
  type GraphQLObjectType,
  type GraphQLUnionType,
  responsePathAsArray,
} from "graphql";
import type { Path } from "graphql/jsutils/Path.js";
import { EverywayError } from "../../core/errors.js";
import { due, type Work } from "../../core/work.js";
import { formatError, locationsOf } from "../errors.js";
import type { Operation } from "../runtime/operation.js";
import { Listing, Task } from "../runtime/task.js";
import { type Json, JsonWriter, type Mark, PIECE_LENGTH } from "./json-writer.js";
import type { Field, Plan, Slot } from "./plan.js";

/** In the units of `due`. A character costs most as a digit of a long rank. */
const FIELD_COST = 20;
const CHARACTER_COST = 3;
const ERROR_COST = 5000;

/** Thrown up to the nearest nullable place, once the error behind it is recorded. */
const NULLED = Symbol("nulled");

const pathTo = (prev: Path | undefined, key: string | number): Path => ({ prev, key, typename: undefined });

export class Executor {
  readonly out: JsonWriter;
  /** Of the latest response. */
  errors: GraphQLFormattedError[] = [];
  private cost = 0;

  constructor(
    private readonly plan: Plan,
    private readonly operation: Operation,
  ) {
    this.out = new JsonWriter(operation);
  }

  /** The response to a query, or to one event of a subscription. */
  *respond(root: unknown): Work<Json> {
    const { out } = this;
    if (this.errors.length > 0) this.errors = [];
    out.write('{"data":');
    const mark = out.mark();
    try {
      yield* this.writeObject(this.plan.rootFields, root, undefined);
    } catch (error) {
      this.fail(error, undefined, undefined, mark);
    }
    for (const [i, error] of this.errors.entries()) {
      out.write(`${i === 0 ? ',"errors":[' : ","}${JSON.stringify(error)}`);
      if (due(ERROR_COST)) yield;
    }
    out.write(this.errors.length > 0 ? "]}" : "}");
    return out.take();
  }

  private *writeObject(fields: readonly Field[], source: unknown, path: Path | undefined): Work<void> {
    const { out } = this;
    for (const field of fields) {
      const { slot } = field;
      out.write(field.opening);
      const mark = slot.nullable ? out.mark() : undefined;
      try {
        this.cost += field.argumentBytes * CHARACTER_COST;
        const value = field.resolve(source, field.args, this.operation, field.info);
        if (!this.writeAtOnce(slot, value))
          yield* this.writeValue(field, slot, value, pathTo(path, field.key));
      } catch (error) {
        this.fail(error, field, pathTo(path, field.key), mark);
      }
      if (this.isDue(FIELD_COST + field.opening.length)) yield;
    }
    out.write(fields.length > 0 ? "}" : "{}");
  }

  /** Writes a null or a short leaf; anything else may take more than one slice. */
  private writeAtOnce(slot: Slot, value: unknown): boolean {
    if (value == null) {
      if (!slot.nullable) throw new Error("A resolver gave null where the schema allows none.");
      this.out.write("null");
      return true;
    }
    if (!slot.serialize || value instanceof Task) return false;
    if (typeof value === "string" && value.length > PIECE_LENGTH) return false;
    this.writeJson(JSON.stringify(slot.serialize(value)));
    return true;
  }

  private *writeValue(field: Field, slot: Slot, given: unknown, path: Path): Work<void> {
    if (slot.item && given instanceof Listing) return yield* this.writeListing(field, slot.item, given, path);
    const value = given instanceof Task ? yield* given.work : given;
    if (this.writeAtOnce(slot, value)) return;
    if (slot.serialize) return yield* this.writeLongString(value as string);
    if (!slot.item) return yield* this.writeObject(field.selectionOn(this.typeOf(field, value)), value, path);
    this.out.write("[");
    yield* this.writeEntries(field, slot.item, value as unknown[], 0, path);
    this.out.write("]");
  }

  private *writeListing(field: Field, item: Slot, list: Listing<unknown>, path: Path): Work<void> {
    this.out.write("[");
    let written = 0;
    for (let more = yield* list.readMore(); more.length > 0; more = yield* list.readMore()) {
      if (field.slot.serialize && isShort(more)) {
        this.writeJson(`${written > 0 ? "," : ""}${JSON.stringify(more).slice(1, -1)}`, 0);
      } else yield* this.writeEntries(field, item, more, written, path);
      written += more.length;
    }
    this.out.write("]");
  }

  private *writeEntries(field: Field, item: Slot, entries: unknown[], first: number, path: Path): Work<void> {
    for (let i = 0; i < entries.length; i++) {
      if (first + i > 0) this.out.write(",");
      const mark = item.nullable ? this.out.mark() : undefined;
      try {
        yield* this.writeValue(field, item, entries[i], pathTo(path, first + i));
      } catch (error) {
        this.fail(error, field, pathTo(path, first + i), mark);
      }
      if (this.isDue(FIELD_COST)) yield;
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

  private writeJson(json: string, characterCost = CHARACTER_COST): void {
    this.out.write(json);
    this.cost += json.length * characterCost;
  }

  private isDue(cost: number): boolean {
    const total = this.cost + cost;
    this.cost = 0;
    return due(total);
  }

  private typeOf({ slot: { type }, info }: Field, value: unknown): GraphQLObjectType {
    const name = (type as GraphQLUnionType).resolveType?.(
      value,
      this.operation,
      info,
      type as GraphQLUnionType,
    );
    return (typeof name === "string" ? info.schema.getType(name) : type) as GraphQLObjectType;
  }

  /** Records the error, and puts null at the mark; without one, null has to go further up. */
  private fail(
    thrown: unknown,
    field: Field | undefined,
    path: Path | undefined,
    mark: Mark | undefined,
  ): void {
    // A long separator can make a text longer than any string may be.
    if (thrown instanceof RangeError && thrown.message === "Invalid string length") throw this.out.tooLong();
    if (endsOperation(thrown)) throw thrown;
    if (thrown !== NULLED) {
      const error = formatError(thrown, this.operation.onInternal);
      const locations = error.locations ?? (field && locationsOf(field.nodes));
      this.errors.push({ ...error, locations, path: path && responsePathAsArray(path) });
      this.out.reserve(error.message.length);
      this.cost += ERROR_COST;
    }
    if (!mark) throw NULLED;
    this.out.rewind(mark);
    this.out.write("null");
  }
}

function endsOperation(error: unknown): boolean {
  return (
    error instanceof EverywayError && (error.limit === "maxResponseBytes" || error.limit === "maxHeldBytes")
  );
}

/** Lists of values are read in short runs, but a separator can make texts any length. */
function isShort(entries: readonly unknown[]): boolean {
  let length = 0;
  for (const entry of entries) if (typeof entry === "string") length += entry.length;
  return length <= PIECE_LENGTH;
}
