import type { InputPath } from "../core/ground/errors.js";
import type { Note } from "../core/ground/notes.js";
import type { Numerals } from "../core/ground/numerals.js";
import type { Work } from "../core/ground/work.js";
import type { Source } from "../core/spaces/source.js";
import { SpaceBuilder } from "./build.js";
import type { SpaceCache } from "./cache.js";
import { decodeCursor, encodeCursor } from "./cursor.js";
import { fingerprintOf } from "./fingerprint.js";
import { encodeId } from "./id.js";
import { jsonText } from "./json-text.js";
import type { SpecLimits } from "./limits.js";
import { readSpec } from "./read.js";

/** A built space, with its id and the cursors of its tuples. */
export class OpenSpace {
  private encodedId: string | undefined;

  constructor(
    readonly source: Source,
    /** The canonical spec. */
    readonly json: string,
    readonly fingerprint: string,
    /** About the memory that holding this space keeps alive. */
    readonly bytes: number,
    readonly notes: readonly Note[],
  ) {}

  *id(): Work<string> {
    this.encodedId ??= yield* encodeId(this.json, this.fingerprint);
    return this.encodedId;
  }

  cursorAt(rank: bigint): string {
    return encodeCursor(this.fingerprint, rank);
  }

  rankOfCursor(cursor: string, path: InputPath): bigint {
    return decodeCursor(cursor, this.fingerprint, this.source.count, path);
  }
}

/** The id of a space, without building it. */
export function* idOfSpec(given: unknown, limits: SpecLimits): Work<string> {
  const json = yield* jsonText(yield* readSpec(given, limits));
  return yield* encodeId(json, yield* fingerprintOf(json));
}

/** Checks any value as a spec, and builds its space. */
export function openSpec(given: unknown, limits: SpecLimits, cache?: SpaceCache): Work<OpenSpace> {
  return opened(given, limits, new SpaceBuilder(limits, cache));
}

/** For one family whose items were read from a table: `numerals` has an entry for each of its lists. */
export function openWithNumerals(
  given: unknown,
  limits: SpecLimits,
  numerals: readonly Numerals[],
): Work<OpenSpace> {
  return opened(given, limits, new SpaceBuilder(limits, undefined, numerals));
}

function* opened(given: unknown, limits: SpecLimits, builder: SpaceBuilder): Work<OpenSpace> {
  const spec = yield* readSpec(given, limits);
  const source = yield* builder.space(spec);
  const json = yield* jsonText(spec);
  // The same cells make another space if 1,250 is read in the other way.
  const readings = builder.numerals.flatMap((list) =>
    [...list.values()].flatMap((field) => [...field.values()]),
  );
  const fingerprint = yield* fingerprintOf(json + readings.join());
  return new OpenSpace(
    source,
    json,
    fingerprint,
    builder.budget.keptBytes + 2 * json.length,
    builder.budget.notes.all,
  );
}
