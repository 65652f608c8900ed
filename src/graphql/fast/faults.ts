// The errors of one response.
import { CRITICAL_ERROR } from "@graphql-tools/executor";
import { GraphQLError, locatedError, responsePathAsArray } from "graphql";
import type { Path } from "graphql/jsutils/Path.js";
import { grouped } from "../../core/ground/errors.js";
import { charge } from "../../core/ground/work.js";
import { asError, coded, errorsIn, limitOf } from "../errors.js";
import type { JsonWriter } from "./json-writer.js";
import type { Field } from "./plan.js";

/** Thrown up to the nearest nullable place, once the error behind it is recorded. */
export const NULLED: unique symbol = Symbol("nulled");

/** Plugins go through a response's errors without a pause, so the rest are only counted. */
const MOST_ERRORS = 250;
/** In the units of `due`. */
const ERROR_COST = 5000;
const ENDING_LIMITS: readonly unknown[] = ["maxResponseBytes", "maxHeldBytes", "maxHeldBytesPerClient"];
const NONE: readonly GraphQLError[] = [];

export class Faults {
  private errors: GraphQLError[] = [];
  private untold = 0;
  /** As on Yoga, an error can ask that all the data become null. */
  isCritical = false;

  constructor(private readonly out: JsonWriter) {}

  /** Throws again what ends the whole operation. */
  record(thrown: unknown, field: Field | undefined, path: Path | undefined): void {
    if (thrown === NULLED) return;
    // A long separator can make a text longer than any string may be.
    if (thrown instanceof RangeError && thrown.message === "Invalid string length") throw this.out.tooLong();
    if (ENDING_LIMITS.includes(limitOf(thrown))) throw thrown;
    // As on Yoga, a field that may be null gives every error of an AggregateError, and any other its first.
    const errors = typeof path?.key === "string" ? errorsIn(thrown) : [thrown];
    for (const error of field?.slot.nullable ? errors : errors.slice(0, 1)) this.add(error, field, path);
  }

  private add(thrown: unknown, field: Field | undefined, path: Path | undefined): void {
    charge(ERROR_COST);
    if (this.errors.length === MOST_ERRORS) {
      this.untold++;
      return;
    }
    const error = locatedError(coded(asError(thrown)), field?.nodes, path && responsePathAsArray(path));
    this.errors.push(error);
    this.isCritical ||= Boolean(error.extensions?.[CRITICAL_ERROR]);
    this.out.reserve(error.message.length);
  }

  take(): readonly GraphQLError[] {
    const { errors, untold } = this;
    if (errors.length === 0) return NONE;
    [this.errors, this.untold, this.isCritical] = [[], 0, false];
    if (untold === 0) return errors;
    const message = `${grouped(untold)} more fields failed; a response lists at most ${MOST_ERRORS} errors.`;
    return [...errors, new GraphQLError(message, { extensions: { code: "LIMIT_EXCEEDED" } })];
  }
}
