import { finish } from "../../src/core/ground/work.js";
import { DEFAULT_SPEC_LIMITS } from "../../src/spec/limits.js";
import { openSpec } from "../../src/spec/open.js";

export const open = (spec: unknown, limits = {}) =>
  finish(openSpec(spec, { ...DEFAULT_SPEC_LIMITS, ...limits }));

export const sourceOf = (spec: unknown, limits = {}) => open(spec, limits).source;

/** The error that an action throws; fails if there is none. */
export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("expected an error, and there was none");
}
