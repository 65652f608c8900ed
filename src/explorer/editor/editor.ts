import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { badInput } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { fieldsOf } from "../../files/cells.js";
import type { Spec } from "../../spec/types.js";
import { pretty, readJson } from "../json.js";
import { type Problem, problemOf, sentenceOf } from "../problem.js";
import { itemsIn } from "../vocabulary.js";
import { problemView, Select, TextBox, type View } from "../widgets.js";
import { FAMILIES, type Kind } from "./families.js";
import { Form } from "./form.js";

const LABELS = Object.fromEntries(Object.entries(FAMILIES).map(([kind, { label }]) => [kind, label]));

export interface EditorEvents {
  /** Something was typed or ticked. */
  edited(): void;
  /** Another family was picked, or a file was dropped. */
  replaced(): void;
}

/** A table with such a column has a thing in each row. Its columns are not a product's factors. */
const RECORD_FIELD = /\b(name|dish|price|cost|skill)\b/i;

function holdsRecords(form: Form): boolean {
  try {
    return fieldsOf(itemsIn(form.items?.save() ?? {})).some((field) => RECORD_FIELD.test(field));
  } catch {
    return false;
  }
}

/** Defines a space, with a form or as JSON. */
export class Editor {
  private readonly family = new Select<Kind>("Family", LABELS, "permutations");
  private readonly json = new TextBox("Space as JSON", { shape: "code" });
  /** Kept, so that looking at another family loses nothing. */
  private readonly forms = new Map<Kind, Form>();
  /** Undefined while the space is edited as JSON. */
  private form: Form | undefined;
  private switchProblem: Problem | undefined;

  constructor(private readonly events: EditorEvents) {}

  /** Shows JSON text: in a form if one can hold it, else as it is. */
  load(text: string): void {
    this.switchProblem = undefined;
    this.form = undefined;
    this.json.text = text;
    try {
      const spec = readJson(text);
      this.json.text = pretty(spec);
      const form = Form.showing(spec);
      if (form) this.show(form);
    } catch {
      // `spec` reports the fault, beside the text.
    }
  }

  /** Throws where the input cannot be read. All other checks are the server's. */
  spec(): Spec {
    if (this.form) return this.form.spec();
    const spec = readJson(this.json.text);
    if (isPlainObject(spec)) return spec;
    throw badInput('expected an object, such as { "permutations": { "chars": "abc" } }');
  }

  /** A table goes to the form that is shown, or else to one that can pick among its rows. */
  async openFile(file: File): Promise<void> {
    const picking = new Form("combinations");
    await picking.fileTaker?.openFile?.(file);
    const shown = this.form?.fileTaker ? this.form : undefined;
    const form = shown && (shown.items || !holdsRecords(picking)) ? shown : picking;
    if (form !== picking) await form.fileTaker?.openFile?.(file);
    this.show(form);
    this.events.replaced();
  }

  view(problem: Problem | undefined, notes: readonly Problem[]): View {
    const { form } = this;
    const onInput = (): void => {
      this.switchProblem = undefined;
      this.events.edited();
    };
    const asJson = html`<div class="fields">${this.json.view(problem)}
      ${notes.map((note) => html`<p class="remark" role="note">${sentenceOf(note)}</p>`)}</div>`;
    return html`
      <div class="card-head">
        <h2 id="editor-title">What to arrange</h2>
        <button type="button" class="quiet" @click=${() => this.switchMode()}>${form ? "Edit as JSON" : "Edit as a form"}</button>
      </div>
      ${problemView(this.switchProblem)}
      ${
        form
          ? html`<div class="family">${this.family.view(() => this.pickFamily())}<p class="hint">${FAMILIES[form.kind].about}</p></div>`
          : nothing
      }
      <div class="edits" @input=${onInput}>${form ? keyed(form, form.view(problem, notes)) : asJson}</div>`;
  }

  private show(form: Form): void {
    this.form = form;
    this.family.value = form.kind;
    this.forms.set(form.kind, form);
  }

  private pickFamily(): void {
    const form = this.forms.get(this.family.value) ?? new Form(this.family.value);
    try {
      if (this.form?.items) form.items?.load(this.form.items.save());
    } catch {
      // Unreadable items stay in the form that they were typed in.
    }
    this.switchProblem = undefined;
    this.show(form);
    this.events.replaced();
  }

  private switchMode(): void {
    this.switchProblem = undefined;
    try {
      const spec = this.spec();
      const form = this.form ? undefined : Form.showing(spec);
      if (form) this.show(form);
      else if (!this.form)
        throw badInput("no form can show this exactly as it is written, so it stays as JSON");
      else {
        this.json.text = pretty(spec);
        this.form = undefined;
      }
    } catch (error) {
      const unreadable = this.form !== undefined;
      this.switchProblem = unreadable
        ? { path: [], reason: "mend the marked input first" }
        : problemOf(error);
    }
  }
}
