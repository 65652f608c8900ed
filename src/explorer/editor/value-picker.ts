import { html, nothing } from "lit-html";
import { keyOf } from "../../core/ground/values.js";
import { nameOf } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";
import { editing } from "./announce.js";

const MAX_OFFERED = 1000;

export const labelOf = (value: unknown): string =>
  clipped(nameOf(value), 60) || (value === null ? "none" : "empty");

export interface PickerOptions {
  readonly isSingle?: boolean;
  /** Adds another condition, as the last entry of the list. */
  onAnd?(): void;
}

/** Some of the values on offer, each a chip that a click removes, and a list to add another from. */
export class ValuePicker {
  private offered: readonly unknown[] = [];

  constructor(public picked: readonly unknown[] = []) {}

  /** A value follows its item when an edit changes only how that is stored: 38 becomes "38", or a row gets a new price. */
  offer(values: readonly unknown[]): void {
    const [before, now] = [this.offered, values].map((list) => new Set(list.map((value) => keyOf(value))));
    this.picked = this.picked.map((value) => {
      if (now.has(keyOf(value)) || !before.has(keyOf(value))) return value;
      return values.find((other) => nameOf(other) === nameOf(value)) ?? value;
    });
    this.offered = values;
  }

  view(label: string, { isSingle, onAnd }: PickerOptions = {}): View {
    const { picked } = this;
    const keys = new Set(picked.map((value) => keyOf(value)));
    const others = this.offered.slice(0, MAX_OFFERED).filter((value) => !keys.has(keyOf(value)));
    const onInput = (event: Event): void => {
      const select = event.target as HTMLSelectElement;
      if (select.selectedIndex > others.length) onAnd?.();
      else if (select.selectedIndex > 0) this.picked = [...picked, others[select.selectedIndex - 1]];
      select.selectedIndex = 0;
    };
    const chip = (value: unknown, i: number): View =>
      html`<button type="button" class="chip" aria-label="Remove ${labelOf(value)}" @click=${editing(() => {
        this.picked = picked.filter((_, k) => k !== i);
      })}>${labelOf(value)}</button>`;
    const options = others.map((value) => html`<option>${labelOf(value)}</option>`);
    const and = onAnd && picked.length > 0 ? html`<option>and another condition…</option>` : nothing;
    return html`${picked.map(chip)}${
      isSingle && picked.length > 0
        ? nothing
        : html`<label class="pick"><span class="unseen">${label}</span><select aria-label=${label} @input=${onInput}>
          <option>${picked.length === 0 ? "choose…" : "+"}</option>${options}${and}</select></label>`
    }`;
  }
}
