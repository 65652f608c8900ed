// Small pieces of markup that the editor and the panels share. lit-html writes every value as text.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { scientific, withCommas } from "./numbers.js";
import { type Problem, sentenceOf } from "./problem.js";
import { Undoable } from "./undo.js";

export type View = TemplateResult | typeof nothing;

let idCount = 0;

export function freshId(): string {
  return `field-${++idCount}`;
}

export function problemView(problem: Problem | undefined, id?: string): View {
  return problem
    ? html`<p class="problem" role="alert" id=${id ?? nothing}>${sentenceOf(problem)}</p>`
    : nothing;
}

export const noteView = (note: Problem): View => html`<p class="remark" role="note">${sentenceOf(note)}</p>`;

export interface TextBoxOptions {
  readonly placeholder?: string;
  readonly hint?: string;
  /** `number`, `amount` and `word` are narrow; `lines`, `code` and `cells` grow with their text. */
  readonly shape?: "line" | "number" | "amount" | "word" | "lines" | "code" | "cells" | "secret";
  /** For screen readers only, where the place of the box says what it is. */
  readonly hideLabel?: boolean;
}

const TALL: readonly TextBoxOptions["shape"][] = ["lines", "code", "cells"];

/** A labelled box, the text in it, and the error or hint beneath it. */
export class TextBox extends Undoable {
  text = "";
  readonly id = freshId();

  constructor(
    readonly label: string,
    private readonly options: TextBoxOptions = {},
  ) {
    super();
  }

  /** Keeps only what the browser's box would: one of a single line drops line ends. */
  show(text: string): void {
    this.text = TALL.includes(this.options.shape) ? text : text.replace(/[\r\n]/g, "");
  }

  view(problem?: Problem, overrides: TextBoxOptions = {}): View {
    const { placeholder = nothing, hint, shape = "line", hideLabel } = { ...this.options, ...overrides };
    const noteId = `${this.id}-note`;
    const describedBy = problem || hint ? noteId : nothing;
    const onInput = (event: Event): void => {
      this.text = (event.target as HTMLInputElement).value;
    };
    const box = TALL.includes(shape)
      ? html`<textarea id=${this.id} .value=${live(this.text)} @input=${onInput} placeholder=${placeholder}
            rows=${Math.min(this.text.split("\n", 12).length + 1, 12)} aria-invalid=${Boolean(problem)}
            aria-describedby=${describedBy} spellcheck="false" autocapitalize="off" autocorrect="off"></textarea>`
      : html`<input id=${this.id} .value=${live(this.text)} @input=${onInput} placeholder=${placeholder}
            type=${shape === "secret" ? "password" : "text"} inputmode=${shape === "number" ? "numeric" : "text"}
            aria-invalid=${Boolean(problem)} aria-describedby=${describedBy}
            spellcheck="false" autocomplete="off" autocapitalize="off" autocorrect="off">`;
    return html`
      <div class="field ${shape}"><label for=${this.id} class=${hideLabel ? "unseen" : ""}>${this.label}</label>${box}
        ${hint && !problem ? html`<p class="hint" id=${noteId}>${hint}</p>` : nothing}
      </div>
      ${problemView(problem, noteId)}`;
  }
}

/** A labelled drop-down list. `choices` pairs each value with its label. */
export function selectView(
  { id, label, hideLabel }: { id: string; label: string; hideLabel?: boolean },
  choices: readonly (readonly unknown[])[],
  chosen: string,
  choose: (value: string) => void,
): View {
  return html`<div class="field choice"><label for=${id} class=${hideLabel ? "unseen" : ""}>${label}</label>
    <select id=${id} @input=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>
      ${choices.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select></div>`;
}

/** A drop-down list that keeps its choice. `choices` maps each value to its label. */
export class Select<Choice extends string> extends Undoable {
  private readonly id = freshId();

  constructor(
    private readonly label: string,
    private readonly choices: Readonly<Partial<Record<Choice, string>>>,
    public value: Choice,
  ) {
    super();
  }

  view(onChoice?: (previous: Choice) => void, hideLabel = false, choices = this.choices): View {
    const { id, label, value: previous } = this;
    return selectView({ id, label, hideLabel }, Object.entries(choices), previous, (value) => {
      this.value = value as Choice;
      onChoice?.(previous);
    });
  }
}

/** On a closed list an arrow key or a letter picks an entry at once. Where a pick is an edit, it opens the list instead. */
export function openOnKey(event: KeyboardEvent): void {
  if (!/^(Arrow\w+|Page\w+|Home|End|\S)$/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey)
    return;
  event.preventDefault();
  (event.target as HTMLSelectElement).showPicker?.();
}

/** A drop-down list whose entries are actions. It goes back to showing `prompt` after each. */
export function menu(
  label: string,
  prompt: string,
  entries: readonly string[],
  onPick: (index: number) => void,
): View {
  const onInput = (event: Event): void => {
    const select = event.target as HTMLSelectElement;
    if (select.selectedIndex > 0) onPick(select.selectedIndex - 1);
    select.selectedIndex = 0;
  };
  return html`<label class="pick"><span class="unseen">${label}</span><select aria-label=${label} @input=${onInput} @keydown=${openOnKey}>
    <option>${prompt}</option>${entries.map((entry) => html`<option>${entry}</option>`)}</select></label>`;
}

export function checkbox(label: string | View, checked: boolean, set: (checked: boolean) => void): View {
  const onInput = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="flag"><input type="checkbox" .checked=${live(checked)} @input=${onInput}>${label}</label>`;
}

export function removeButton(what: string, onClick: (event: Event) => void): View {
  return html`<button type="button" class="remove" aria-label="Remove ${what}" title="Remove" @click=${onClick}>×</button>`;
}

/** Neighbouring tuples differ at the end, so it is the middle that gives way. */
export function clipped(text: string, length = 300): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length / 2)}…${text.slice(-length / 2)}`.replace(/\p{Surrogate}/gu, "");
}

/** In full if it is short, else as 8.07 × 10^67. The caret is there for screen readers and for copying. */
export function readableNumber(number: bigint): View {
  const short = scientific(number);
  if (!short) return html`${withCommas(number)}`;
  return html`${short.mantissa} × 10<span class="unseen">^</span><sup>${short.exponent}</sup>`;
}

/** A handler for a form that must not leave the page. */
export function submitting(action: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    action();
  };
}

/** Copies the text, and says so at the foot of the page. */
export async function copy(text: string, what: string): Promise<void> {
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages on plain HTTP have no clipboard API, except on localhost.
    const focused = document.activeElement as HTMLElement;
    const box = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    focused.after(box);
    box.select();
    isCopied = document.execCommand("copy");
    box.remove();
    focused.focus();
  }
  const toast = document.getElementById("toast") as HTMLElement;
  toast.textContent = isCopied ? `Copied ${what}` : "The browser would not copy it";
  toast.animate({ opacity: [1, 1] }, 2500);
}
