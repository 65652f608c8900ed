// What a format puts around a string that is made of one text from each of several lists.
import { type CsvOptions, isFormula } from "../csv.js";
import { csvOptionsOf, type RenderOptions } from "../options.js";

export interface Wrapping {
  readonly before: string;
  readonly after: string;
  escape(text: string): string;
}

type Choices = readonly (readonly string[])[];

const BARE: Wrapping = { before: "", after: "", escape: (text) => text };

/** Null where it may not be the same for all such strings. */
export function wrappingOf(choices: Choices, options: RenderOptions): Wrapping | null {
  if (options.format === "text") return BARE;
  if (options.format !== "jsonl") return csvWrapping(choices, csvOptionsOf(options));
  return { before: '["', after: '"]', escape: (text) => JSON.stringify(text).slice(1, -1) };
}

function csvWrapping(
  choices: Choices,
  { delimiter = ",", guardFormulas = true }: CsvOptions,
): Wrapping | null {
  if (choices.every((texts) => texts.includes(""))) return null;
  const guard = guardFormulas ? guardOf(choices[0]) : "";
  if (guard === null) return null;
  const forcesQuotes = (text: string): boolean => text.includes(delimiter) || /["\r\n]/.test(text);
  if (forcesQuotes(guard) || choices.some((texts) => texts.every(forcesQuotes))) {
    return { before: `"${guard}`, after: '"', escape: (text) => text.replaceAll('"', '""') };
  }
  const mayNeedQuotes = (text: string): boolean => forcesQuotes(text) || /[,;\t\uFEFF]/.test(text);
  return choices.some((texts) => texts.some(mayNeedQuotes)) ? null : { ...BARE, before: guard };
}

/** The first character settles it, unless that is missing, a blank, or a minus that may start a number. */
function guardOf(starts: readonly string[]): string | null {
  if (starts.some((text) => /^(?:[\s-]|$)/.test(text))) return null;
  if (starts.every(isFormula)) return "'";
  return starts.some(isFormula) ? null : "";
}
