// What a reader says about a file. The command shows a remark's choices as flags, and the explorer as buttons.
import { EverywayError } from "../core/ground/errors.js";
import type { Settings } from "./settings.js";

/** What the user may want, such as "leave it out", and the settings that do it. */
export type Choice = readonly [action: string, settings: Settings];

export interface Remark {
  /** Such as "prices.csv, line 3". */
  readonly place: string;
  readonly text: string;
  readonly choices?: readonly Choice[];
}

/** Hears what a reader assumed in order to go on. */
export type Note = (remark: Remark) => void;

/** A file that cannot be read until it is mended, or one of the choices is made. */
export class Refusal extends EverywayError {
  readonly remark: Remark;

  constructor(place: string, text: string, ...choices: Choice[]) {
    super("BAD_USER_INPUT", withFlags({ place, text, choices }));
    this.remark = { place, text, choices };
  }
}

/** "a.csv, line 9: this looks like a note; leave it out with --last-line 8" */
export function withFlags({ place, text, choices = [] }: Remark): string {
  const advice = choices.map(([action, settings]) => `${action} with ${flagsOf(settings)}`).join(", or ");
  return `${place}: ${text}${advice && `; ${advice}`}`;
}

function flagsOf(settings: Settings): string {
  const flags = Object.entries(settings).map(([name, value]) => {
    const flag = flagNamed(name);
    if (value === true) return flag;
    const word = value === "\t" ? "tab" : String(value);
    return `${flag} ${/^[\w-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`}`;
  });
  return flags.join(" ");
}

/** "minSize" as "--min-size". */
export function flagNamed(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
