// A tuple's cursor: `c1.FINGERPRINT.RANK`, with the rank in hex.
import { EverywayError, type InputPath, quoted } from "../core/ground/errors.js";

export function encodeCursor(fingerprint: string, rank: bigint): string {
  return `c1.${fingerprint}.${rank.toString(16)}`;
}

/** The rank of a cursor that the space with this fingerprint and count gave out. */
export function decodeCursor(cursor: string, fingerprint: string, count: bigint, path: InputPath): bigint {
  const refusal = (reason: string): EverywayError => new EverywayError("BAD_CURSOR", reason, path);
  const [, version, owner, hex] = /^c(\d{1,3})\.(\w+)\.([\da-f]+)$/.exec(cursor) ?? [];
  if (hex === undefined) throw refusal(`${quoted(cursor)} is not a cursor; to jump to a rank, use from`);
  if (version !== "1") throw refusal(`this cursor has format ${version}, from a later release of Everyway`);
  if (owner !== fingerprint)
    throw refusal("this cursor is from another space; use it with the space that gave it");
  const rank = hex.length > count.toString(16).length ? count : BigInt(`0x${hex}`);
  if (rank >= count) throw refusal("this cursor is past the end of the space, so it was not given out by it");
  return rank;
}
