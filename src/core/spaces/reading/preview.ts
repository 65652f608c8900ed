// What `console.log` shows in Node, Deno and Bun: Space(6) [ [ 1, 2, 3 ], [ 1, 3, 2 ], ... 4 more ]
import { grouped } from "../../ground/errors.js";

export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export interface InspectOptions {
  readonly breakLength?: number;
}
export type Inspect = (value: unknown, options: object) => string;

interface Previewed {
  readonly count: bigint;
  take(limit: number): Iterable<unknown>;
}

const SHOWN = 5;

export function preview(
  name: string,
  sequence: Previewed,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const title = `${name}(${grouped(sequence.count)})`;
  if (depth !== null && depth < 0) return `[${title}]`;
  const inner = {
    ...options,
    depth: depth === null ? null : depth - 1,
    compact: true,
    breakLength: Infinity,
  };
  const entries = Array.from(sequence.take(SHOWN), (item) => inspect(item, inner));
  if (entries.length === 0) return `${title} []`;
  if (sequence.count > SHOWN) entries.push(`... ${grouped(sequence.count - BigInt(SHOWN))} more`);
  const line = `${title} [ ${entries.join(", ")} ]`;
  return line.length <= (options.breakLength ?? 80) ? line : `${title} [\n  ${entries.join(",\n  ")}\n]`;
}
