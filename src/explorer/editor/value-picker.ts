import { html, nothing } from "lit-html";
import { keyOf } from "../../core/ground/values.js";
import { Undoable } from "../undo.js";
import { type Namer, nameOf, namerOf } from "../vocabulary.js";
import { clipped, menu, type View } from "../widgets.js";
import { editing } from "./announce.js";
import { heirOf, keysOf } from "./renames.js";

const MAX_OFFERED = 1000;

export const labelOf = (value: unknown, name: Namer): string =>
  clipped(name(value), 60) || (value === null ? "none" : "empty");

export interface PickerOptions {
  readonly isSingle?: boolean;
  /** Adds another condition, as the last entry of the list. */
  onAnd?(): void;
}

interface Pick {
  readonly value: unknown;
  /** The value and its list before the user began to edit it. If Ann is deleted letter by letter, the rule waits for Ann, not for A. */
  readonly settled?: { readonly value: unknown; readonly among: readonly unknown[] };
}

/** Some of the values on offer, each a chip that a click removes, and a list to add another from. */
export class ValuePicker extends Undoable {
  private offered: readonly unknown[] = [];
  private offeredKeys = new Set<string>();
  private nameOf: Namer = nameOf;
  private picks: readonly Pick[];

  constructor(values: readonly unknown[] = []) {
    super();
    this.picks = values.map((value) => ({ value }));
  }

  /** It includes those that have left the list, since they may come back. */
  get picked(): unknown[] {
    return this.picks.map(({ value }) => value);
  }

  /** The names of those that have left the list. */
  get gone(): string[] {
    return this.picked.filter((value) => !this.isOffered(value)).map((value) => labelOf(value, this.nameOf));
  }

  private isOffered(value: unknown): boolean {
    return this.offeredKeys.has(keyOf(value));
  }

  clear(): void {
    this.picks = [];
  }

  /** A picked value follows a rename. One that is gone stays picked, and is marked. */
  offer(values: readonly unknown[]): void {
    const keys = keysOf(values);
    if (keys.size === this.offeredKeys.size && [...keys].every((key) => this.offeredKeys.has(key))) return;
    this.picks = this.picks.map(({ value, settled = { value, among: this.offered } }) => {
      if (this.isOffered(value) && keys.has(keyOf(value))) return { value };
      // A link's rule means what it says, even if an item is spelt nearly so.
      if (settled.among.length === 0) return { value };
      const heir = heirOf(settled.value, settled.among, values, !this.isOffered(value));
      return { value: heir ?? settled.value, settled };
    });
    this.offered = values;
    this.offeredKeys = keys;
    this.nameOf = namerOf(values);
  }

  view(label: string, { isSingle, onAnd }: PickerOptions = {}): View {
    const { picks } = this;
    const chip = (pick: Pick): View => {
      const [name, isGone] = [labelOf(pick.value, this.nameOf), !this.isOffered(pick.value)];
      const remove = editing(() => {
        this.picks = picks.filter((other) => other !== pick);
      });
      return html`<button type="button" class="chip ${isGone ? "gone" : ""}" @click=${remove}
        aria-label="Remove ${name}${isGone ? ", no longer in the list" : ""}">${name}</button>`;
    };
    const keys = keysOf(this.picked);
    const others = this.offered.slice(0, MAX_OFFERED).filter((value) => !keys.has(keyOf(value)));
    const entries = [
      ...others.map((value) => labelOf(value, this.nameOf)),
      ...(onAnd && picks.length > 0 ? ["and another condition…"] : []),
    ];
    const onPick = (i: number): void => {
      if (i === others.length) onAnd?.();
      else this.picks = [...picks, { value: others[i] }];
    };
    const isFull = isSingle && picks.length > 0;
    return html`${picks.map(chip)}${isFull ? nothing : menu(label, picks.length === 0 ? "choose…" : "+", entries, onPick)}`;
  }
}
