import { readSpec } from "../../spec/read.js";
import { LOCAL_LIMITS, type Plan } from "../open-space.js";
import { writeLine } from "./destination.js";
import { finishShowing } from "./finish.js";

/** Writes a plan's spec as JSON, after checking its form. The space is not built. */
export function printSpec({ spec, explain }: Plan, output: string | undefined): Promise<void> {
  finishShowing(readSpec(spec, LOCAL_LIMITS), { quiet: true, stage: () => "reading", explain });
  return writeLine(output, JSON.stringify(spec, null, 2));
}
