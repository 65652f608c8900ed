// `1,2|3,4`: a product written as text.
import type { Filled } from "../../../options/given.js";
import type { PIPES } from "../../../options/patterns.js";
import { requireText } from "../../ground/arguments.js";
import type { Budget } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { due, type Work } from "../../ground/work.js";
import { gridSource } from "../combinators/factors.js";
import { ItemList } from "../items.js";
import { layoutOf, plainShape, type Source } from "../source.js";

export function* pipesSource(
  text: string,
  { separator, or }: Filled<typeof PIPES>,
  budget: Budget,
): Work<Source> {
  checkMark(separator, "separator");
  checkMark(or, "or");
  if (separator === or) throw badInput(`${quoted(or)} is the separator too; choose another`, ["or"]);
  const positions = yield* parse(requireText(text, "text"), separator, or);
  budget.checkTupleLength(positions.length, ["text"]);
  const lists: ItemList[] = [];
  for (const alternatives of positions) lists.push(yield* ItemList.of(alternatives));
  const maxBytes = lists.reduce((sum, list) => sum + list.maxBytes + separator.length, 2);
  return yield* gridSource(
    lists,
    plainShape({ width: lists.length, maxLength: lists.length, maxBytes }, layoutOf(separator)),
  );
}

/** A mark that began with a backslash could never be told from an escape. */
export function checkMark(mark: string, name: string): void {
  if (requireText(mark, name) === "" || mark.startsWith("\\")) {
    throw badInput(`expected at least one character, and no backslash first, found ${quoted(mark)}`, [name]);
  }
}

function* parse(text: string, separator: string, or: string): Work<string[][]> {
  const marks = [separator, or].sort((a, b) => b.length - a.length);
  const positions: string[][] = [[]];
  let alternative = "";
  // Blanks count only once something follows them.
  let blanks = "";
  for (let at = 0; at < text.length; ) {
    const mark = marks.find((candidate) => text.startsWith(candidate, at));
    if (mark !== undefined) {
      positions[positions.length - 1].push(alternative);
      if (mark === separator) positions.push([]);
      [alternative, blanks] = ["", ""];
      at += mark.length;
    } else if (/\s/.test(text[at])) {
      if (alternative !== "") blanks += text[at];
      at++;
    } else {
      if (text[at] === "\\" && at + 1 < text.length) at++;
      alternative += blanks + text[at++];
      blanks = "";
    }
    if (due(10 + marks[0].length)) yield;
  }
  positions[positions.length - 1].push(alternative);
  return positions;
}
