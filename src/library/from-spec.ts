import { knownOptions } from "../core/ground/arguments.js";
import type { Value } from "../core/ground/values.js";
import { finish } from "../core/ground/work.js";
import { Space } from "../core/spaces/reading/space.js";
import { limitsOf, type SpecLimits } from "../spec/limits.js";
import { openSpec } from "../spec/open.js";
import type { Spec } from "../spec/types.js";
import { origins } from "./definitions.js";

export interface FromSpecOptions {
  /** In place of the defaults, which are the server's. */
  readonly limits?: Partial<SpecLimits>;
}

/** The space that a spec describes: the same JSON as the API's SpaceInput and the command's spec files. */
export function fromSpec(spec: Spec, options: FromSpecOptions = {}): Space<Value[]> {
  const limits = limitsOf(knownOptions(options, ["limits"]).limits);
  const { source, notes, json } = finish(openSpec(spec, limits));
  origins.set(source, json);
  return Space.of(source, notes);
}
