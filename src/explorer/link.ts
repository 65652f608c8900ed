// What the URL holds. It is all in the fragment, which browsers send to no server and so to no log.
import { badInput, quoted } from "../core/ground/errors.js";

const VERSION = "1";

export interface Link {
  /** The spec as JSON. It stays text here, so that a damaged one can be shown and mended. */
  readonly space: string;
  /** Present when the order is shuffled. */
  readonly seed?: string;
  /** The rank of the first row shown. */
  readonly from: bigint;
  /** The other fields: which question is asked, as in `tab=best`, and its settings. */
  readonly question?: Readonly<Record<string, string>>;
}

export function writeLink({ space, seed, from, question }: Link): string {
  const fields = new URLSearchParams({ v: VERSION, space, ...question });
  if (seed !== undefined) fields.set("seed", seed);
  if (from > 0n) fields.set("from", String(from));
  return `#${fields}`;
}

/** Undefined where there is no fragment. */
export function readLink(hash: string): Link | undefined {
  if (hash.length <= 1) return undefined;
  const fields = new URLSearchParams(hash.slice(1));
  const [version, space, from] = [fields.get("v") ?? VERSION, fields.get("space"), fields.get("from") ?? ""];
  if (version !== VERSION)
    throw badInput(`this link has version ${quoted(version)}, which is not known here`);
  if (!space) throw badInput("this link holds no space");
  const others = [...fields].filter(([name]) => !/^(v|space|seed|from)$/.test(name));
  const question = fields.has("tab") ? Object.fromEntries(others) : undefined;
  return {
    space,
    seed: fields.get("seed") ?? undefined,
    from: /^\d+$/.test(from) ? BigInt(from) : 0n,
    question,
  };
}
