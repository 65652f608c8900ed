// The texts of consecutive tuples. Each keeps the joined prefix that its step left unchanged.
import { textOfValue } from "../../core/ground/values.js";
import type { TakeFromBatch } from "../reading/batch.js";
import type { TextArguments } from "../reading/text.js";

export function runningText(args: TextArguments): TakeFromBatch<string> {
  const field = args.field ?? undefined;
  /** Entry i is the first i values joined, or null while none of them shows anything. */
  const prefixes: (string | null)[] = [null];
  let known = 0;
  let lastSeparator: string | undefined;
  return ({ values, layout }, changed) => {
    const separator = args.separator ?? layout.separator;
    const from = separator === lastSeparator ? Math.min(changed, known, values.length) : 0;
    let text = prefixes[from];
    for (let i = from; i < values.length; i++) {
      const value = values[i];
      const part = typeof value === "string" ? value : textOfValue(value, separator, field);
      if (part !== null) text = text === null ? part : text + separator + part;
      prefixes[i + 1] = text;
    }
    known = values.length;
    lastSeparator = separator;
    return text ?? "";
  };
}
