// Readers for the values of flags. Commander puts the flag and the value before their messages.
import { InvalidArgumentError } from "commander";

/** Digits, perhaps grouped as in the command's own messages. */
const WHOLE = /^(\d+|\d{1,3}([,_]\d{3})+)$/;

export function rankFlag(text: string): bigint {
  if (!WHOLE.test(text)) throw new InvalidArgumentError("Expected a whole number of 0 or more, in digits.");
  return BigInt(text.replace(/\D/g, ""));
}

export function wholeFlag(text: string): number {
  const number = Number(rankFlag(text));
  if (!Number.isSafeInteger(number)) throw new InvalidArgumentError("Expected a whole number below 2^53.");
  return number;
}

export function boundedFlag(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = WHOLE.test(text) ? Number(rankFlag(text)) : -1;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** For a flag that may be given several times. */
export function collected(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Entries with commas between them. The flag may be repeated to add more. */
export function listFlag<Entry>(read: (text: string) => Entry): (text: string, earlier?: Entry[]) => Entry[] {
  return (text, earlier = []) => [...earlier, ...text.split(",").map((entry) => read(entry.trim()))];
}

/** One of `choices`, in any letter case: NO_SWAPS is also no-swaps. */
export function choiceFlag<Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  const spelt = (text: string): string => text.toLowerCase().replaceAll("_", "-");
  return (text) => {
    const choice = choices.find((candidate) => spelt(candidate) === spelt(text));
    if (choice === undefined) throw new InvalidArgumentError(`Expected ${spelt(choices.join(", "))}.`);
    return choice;
  };
}

/** A shell makes a tab or a line break hard to type, so `\t` and `\n` stand for them. */
export function separatorFlag(text: string): string {
  return text.replace(/\\([tn\\])/g, (_, letter) => (letter === "t" ? "\t" : letter === "n" ? "\n" : "\\"));
}

export { flagNamed } from "../files/remark.js";
