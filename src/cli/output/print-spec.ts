import { EverywayError } from "../../core/ground/errors.js";
import { finish } from "../../core/ground/work.js";
import { readSpec } from "../../spec/read.js";
import { LOCAL_LIMITS, type Plan } from "../open-space.js";
import { writeTo } from "./destination.js";

/** Writes a plan's spec as JSON, after checking its form. The space is not built. */
export function printSpec({ spec, explain }: Plan, output: string | undefined): Promise<void> {
  try {
    finish(readSpec(spec, LOCAL_LIMITS));
  } catch (error) {
    throw error instanceof EverywayError
      ? new EverywayError(error.code, explain(error.path, error.reason))
      : error;
  }
  return writeTo(output, undefined, async ({ sink, file }) => {
    await sink.write({ bytes: Buffer.from(`${JSON.stringify(spec, null, 2)}\n`), tuples: 1 });
    file?.commit();
  });
}
