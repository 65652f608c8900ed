import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { badInput } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { fieldsOf } from "../../files/cells.js";
import type { Spec } from "../../spec/types.js";
import type { Conflict, Culprit } from "../conflict.js";
import { JOBS, type Job } from "../jobs.js";
import { pretty, readJson } from "../json.js";
import type { Layout } from "../layout.js";
import type { LinkedSpace } from "../link.js";
import { counted } from "../numbers.js";
import { inPageWords } from "../page-words.js";
import { type Problem, problemOf } from "../problem.js";
import { Undoable } from "../undo.js";
import { distinct, itemsIn } from "../vocabulary.js";
import { noteView, problemView, Select, TextBox, type View } from "../widgets.js";
import { FAMILIES, type Kind } from "./families.js";
import { Form } from "./form.js";

const LABELS = Object.fromEntries(Object.entries(FAMILIES).map(([kind, { label }]) => [kind, label]));

export interface EditorEvents {
  /** Something was typed or ticked. */
  edited(box?: EventTarget | null): void;
  /** Another form took the place of the last, or a file was dropped. */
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

const JSON_WARNING =
  "Once you edit this, rules that are not in force are left out, and the others no longer follow a column.";

/** Defines a space: with a job's form, with a family's, or as JSON. */
export class Editor extends Undoable {
  private readonly family = new Select<Kind>("Family", LABELS, "permutations");
  private readonly json = new TextBox("Space as JSON", { shape: "code" });
  /** The form of each family, kept so that looking at another one loses nothing. */
  private forms: Readonly<Partial<Record<Kind, Form>>> = {};
  /** Undefined while the space is edited as JSON. */
  private form: Form | undefined;
  /** The last family's form that had a list of items. They go on from there, past families that have none. */
  private lastWithItems: Form | undefined;
  /** The form that the JSON was written from. */
  private source: { readonly form: Form; readonly text: string; readonly rules?: string } | undefined;
  private switchProblem: Problem | undefined;
  /** Says what became of the rules when the form was changed. */
  private switchNote: string | undefined;

  constructor(private readonly events: EditorEvents) {
    super();
  }

  get job(): Job | undefined {
    return this.form?.job;
  }

  /** How many rules are shown but not in force. */
  get idleRules(): number {
    return this.form?.rules?.rules.filter(({ isOn, excuse }) => !isOn || excuse).length ?? 0;
  }

  clear(): void {
    this.show(undefined);
    this.forms = {};
    this.lastWithItems = undefined;
  }

  /** Shows a link's space: in its job's form or its family's if one can hold it, else as it is written. */
  load({ space, job, rules }: LinkedSpace): void {
    this.clear();
    this.json.text = space;
    try {
      const spec = readJson(space);
      this.json.text = pretty(spec);
      const wanted = JOBS.find(({ id }) => id === job);
      this.show((wanted && Form.showing(spec, wanted, rules)) ?? Form.showing(spec, undefined, rules));
    } catch {
      // `spec` reports the fault, beside the text.
    }
  }

  linkTo(spec: Spec): LinkedSpace {
    const rules = this.source?.text === this.json.text ? this.source.rules : undefined;
    return this.form?.linkTo(spec) ?? { space: JSON.stringify(spec), rules };
  }

  /** Each rule once, although the server may name several entries that came from it. */
  culpritsOf({ rules: cited }: Conflict, { nameOf }: Layout): Culprit[] {
    const rules = this.form?.rules;
    const culprits = cited.map(({ path, text }): Culprit => {
      const rule = rules?.ruleAt({ path: path.slice(1) });
      if (!rules || !rule) return { text };
      const switchOff = (): void => {
        rule.isOn = false;
        this.events.edited();
      };
      return {
        text: rule.summary(nameOf) ?? inPageWords({ path, reason: text }).reason,
        rule: { number: rules.rules.indexOf(rule) + 1, switchOff },
      };
    });
    return distinct(culprits, ({ rule, text }) => rule?.number ?? text);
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
    const form = shown && (shown.items || shown.job || !holdsRecords(picking)) ? shown : picking;
    if (form !== picking) await form.fileTaker?.openFile?.(file);
    this.replace(this.form, form);
  }

  view(problem: Problem | undefined, notes: readonly Problem[]): View {
    const { form, job } = this;
    const onInput = (event: Event): void => {
      this.switchProblem = undefined;
      this.events.edited(event.target);
    };
    const asJson = html`<div class="fields">${this.json.view(problem)}${notes.map(noteView)}</div>`;
    const switchTo = (label: string, change: (spec: Spec) => void): View =>
      html`<button type="button" class="quiet" @click=${() => this.switchWith(change)}>${label}</button>`;
    return html`
      ${
        form && !job
          ? html`<div class="family">${this.family.view(() => this.pickFamily(form))}<p class="hint">${FAMILIES[form.kind].about}</p></div>`
          : nothing
      }
      ${this.switchNote ? noteView({ path: [], reason: this.switchNote }) : nothing}
      <div class="edits" @input=${onInput}>${form ? keyed(form, form.view(problem, notes)) : asJson}</div>
      ${problemView(this.switchProblem)}
      <div class="card-foot">
        ${form && job ? switchTo("Family and all options", (spec) => this.showFamily(form, spec)) : nothing}
        ${form ? switchTo("Edit as JSON", (spec) => this.showJson(form, spec)) : switchTo("Edit as a form", (spec) => this.showForm(spec))}
      </div>`;
  }

  private show(form: Form | undefined): void {
    this.form = form;
    this.source = undefined;
    this.switchProblem = undefined;
    this.switchNote = undefined;
    if (!form || form.job) return;
    this.family.value = form.kind;
    this.forms = { ...this.forms, [form.kind]: form };
    if (form.items) this.lastWithItems = form;
  }

  /** The items go along to a family that has a list of them, and the rules go along with the items. */
  private pickFamily(from: Form): void {
    const form = this.forms[this.family.value] ?? new Form(this.family.value);
    const owner = this.lastWithItems;
    let isUnreadable = false;
    try {
      if (owner?.items && form.items && form !== owner) {
        form.items.load(owner.items.save());
        if (owner.rules && form.rules) [form.rules.rules, owner.rules.rules] = [owner.rules.rules, []];
      }
    } catch {
      // Unreadable items stay in the form that they were typed in, with their rules.
      isUnreadable = true;
    }
    this.replace(from, form);
    if (isUnreadable) this.lastWithItems = owner;
  }

  /** Shows another family's form, and says so if rules stay behind. */
  private replace(from: Form | undefined, form: Form): void {
    const left = from === form ? 0 : from?.rules?.rules.length;
    this.show(form);
    if (from && left)
      this.switchNote = `This family has other items, so ${counted(left, "rule")} stayed with ${FAMILIES[from.kind].label}.`;
    this.events.replaced();
  }

  private switchWith(change: (spec: Spec) => void): void {
    try {
      change(this.spec());
      this.events.replaced();
    } catch (error) {
      this.switchProblem = this.form ? { path: [], reason: "mend the marked input first" } : problemOf(error);
    }
  }

  private showFamily(from: Form, spec: Spec): void {
    const form = Form.showing(spec, undefined, from.linkTo(spec).rules);
    if (form) this.show(form);
    else this.showJson(from, spec);
  }

  private showJson(form: Form, spec: Spec): void {
    this.show(undefined);
    this.json.text = pretty(spec);
    this.source = { form, text: this.json.text, rules: form.linkTo(spec).rules };
    if (this.source.rules) this.switchNote = JSON_WARNING;
  }

  private showForm(spec: Spec): void {
    const { source } = this;
    const form = source?.text === this.json.text ? source.form : Form.showing(spec);
    if (!form) throw badInput("no form can show this exactly as it is written, so it stays as JSON");
    this.show(form);
  }
}
