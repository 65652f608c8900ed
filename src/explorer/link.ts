// What the URL holds. It is all in the fragment, which browsers send to no server and so to no log.
import { badInput, quoted } from "../core/ground/errors.js";

const VERSION = "1";

export interface LinkedSpace {
  /** The spec as JSON. It stays text here, so that a damaged one can be shown and mended. */
  readonly space: string;
  /** The id of the job whose form shows it. */
  readonly job?: string;
  /** The rules as the page holds them, as JSON, if they say more than the spec: one is off, or tied to a column. */
  readonly rules?: string;
}

export interface Link extends LinkedSpace {
  /** Present when the order is shuffled. */
  readonly seed?: string;
  /** The rank of the first row shown. */
  readonly from: bigint;
  /** The other fields: which question is asked, as in `tab=best`, and its settings. */
  readonly question?: Readonly<Record<string, string>>;
}

export function writeLink({ space, from, question, ...others }: Link): string {
  const fields = new URLSearchParams({ v: VERSION, space, ...question });
  for (const [name, text] of Object.entries(others)) if (text !== undefined) fields.set(name, text);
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
  const others = [...fields].filter(([name]) => !/^(v|space|job|rules|seed|from)$/.test(name));
  const question = fields.has("tab") ? Object.fromEntries(others) : undefined;
  return {
    space,
    job: fields.get("job") ?? undefined,
    rules: fields.get("rules") ?? undefined,
    seed: fields.get("seed") ?? undefined,
    from: /^\d+$/.test(from) ? BigInt(from) : 0n,
    question,
  };
}
