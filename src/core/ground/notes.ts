// Likely slips in a definition that is valid all the same, such as "wool" in a rule where the item is "Wool".
import { formatPath, type InputPath, quoted } from "./errors.js";
import { nearest } from "./nearest.js";
import { charge } from "./work.js";

export interface Note {
  readonly path: InputPath;
  readonly text: string;
}

const MOST_NOTES = 100;
/** A near value is looked for among this many items. */
export const MOST_SEARCHED = 10_000;

/** Plain data, so that a bundle without rules holds none of the functions below. */
export class Notes {
  readonly all: Note[] = [];
  /** How many were left out because they were already there. */
  repeats = 0;
}

/** `textOf` runs only while there is room, since looking for a near value is slow. */
export function addNote(notes: Notes, path: InputPath, textOf: () => string): void {
  const { all } = notes;
  if (all.length > MOST_NOTES || notes.repeats > MOST_NOTES) return;
  const text = all.length < MOST_NOTES ? textOf() : `more than ${MOST_NOTES} notes; the rest are left out`;
  const isKnown = all.some((note) => note.text === text && formatPath(note.path) === formatPath(path));
  if (isKnown) notes.repeats++;
  else all.push({ path, text });
}

/** Takes over the notes of a space that lies at the path `prefix`. */
export function adoptNotes(notes: Notes, inner: readonly Note[], prefix: InputPath = []): void {
  for (const { path, text } of inner) addNote(notes, [...prefix, ...path], () => text);
}

/** As an error's message is: the path, then the text. */
export function formatNote({ path, text }: Note): string {
  return path.length > 0 ? `${formatPath(path)}: ${text}` : text;
}

/** `where` reads as "in column "os"", or is empty. */
export function noItemEquals(value: unknown, items: readonly unknown[], where = ""): string {
  charge(20 * items.length);
  const near = nearItem(value, items.slice(0, MOST_SEARCHED));
  const advice = near === undefined ? "" : `; did you mean ${quoted(near)}?`;
  return `no item${where && ` ${where}`} equals ${quoted(value)}${advice}`;
}

/** "Wool" for "wool", "38" for 38 and 1.5 for "1.50", but not 139 for 138. */
function nearItem(value: unknown, items: readonly unknown[]): unknown {
  const isScalar = (item: unknown): boolean =>
    item === null || /^(string|number|boolean|bigint)$/.test(typeof item);
  if (!isScalar(value)) return undefined;
  const scalars = items.filter(isScalar);
  const text = String(value);
  if (/\d/.test(text) && Number.isFinite(Number(text)))
    return scalars.find((item) => /\d/.test(String(item)) && Number(item) === Number(text));
  const texts = scalars.map(String);
  return scalars[texts.indexOf(nearest(text, texts) as string)];
}
