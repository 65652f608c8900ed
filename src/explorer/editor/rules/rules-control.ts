import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { keyOf } from "../../../core/ground/values.js";
import { type Problem, sentenceOf, within } from "../../problem.js";
import { listsOf, measuresOf, topicsOf } from "../../vocabulary.js";
import { problemView, removeButton, type View } from "../../widgets.js";
import { editing } from "../announce.js";
import { type Control, inside, type Options } from "../controls.js";
import { asJson, RULE_KINDS, type Sentence, type Vocabulary } from "./sentences.js";

/** A spec with more rules than this is shown as JSON. */
const MAX_LOADED_RULES = 100;

function vocabularyOf(options: Options): Vocabulary {
  const lists = listsOf(options);
  return { topics: topicsOf(lists), measures: measuresOf(lists) };
}

/** Rules as sentences, built from the space's own columns and values. */
export class RulesControl implements Control {
  readonly keys = ["where"];
  private rules: Sentence[] = [];
  /** The finished ones, in the order of the spec, to which problems and notes point. */
  private saved: Sentence[] = [];
  private vocabulary: Vocabulary = { topics: [], measures: [] };

  constructor(private readonly kind: string) {}

  load(options: Options): void {
    const vocabulary = vocabularyOf(options);
    const rules = Array.isArray(options.where) ? options.where.slice(0, MAX_LOADED_RULES) : [];
    this.rules = rules.map((rule) => sentenceFor(rule, vocabulary));
  }

  save(earlier: Options = {}): Options {
    this.vocabulary = vocabularyOf(earlier);
    this.saved = [];
    const where: unknown[] = [];
    for (const sentence of this.rules) {
      // Listed before it is read, so that a slip in it shows beside it.
      this.saved.push(sentence);
      const rule = inside("where", () => inside(where.length, () => sentence.save(this.vocabulary)));
      if (rule === undefined) this.saved.pop();
      else where.push(rule);
    }
    return where.length > 0 ? { where } : {};
  }

  view(problem: Problem | undefined, notes: readonly Problem[] = []): View {
    const own = within(problem, "where");
    const ruleView = (sentence: Sentence, i: number): View => {
      const at = this.saved.indexOf(sentence);
      const fault = within(own, at);
      const shown = fault && { path: [], reason: fault.reason };
      const remarks = notes.flatMap((note) => within(within(note, "where"), at) ?? []);
      const remove = editing(() => {
        this.rules = this.rules.filter((other) => other !== sentence);
      });
      return html`<div class="rule" role="group" aria-label="rule ${i + 1}">
        ${sentence.view(shown)} ${removeButton(`rule ${i + 1}`, remove)}
        ${sentence.showsProblem ? nothing : problemView(shown)}
        ${remarks.map(({ reason }) => html`<p class="remark" role="note">${sentenceOf({ path: [], reason })}</p>`)}
        ${at < 0 && !problem ? html`<p class="hint">This counts once it is filled in.</p>` : nothing}
      </div>`;
    };
    return html`<div class="rows rules">
      ${this.rules.length > 0 ? html`<h3>${this.kind === "groups" ? "Rules for each group" : "Rules"}</h3>` : nothing}
      ${repeat(this.rules, (rule) => rule, ruleView)}
      ${problemView(typeof own?.path[0] === "number" ? undefined : own)} ${this.adder()}
    </div>`;
  }

  private adder(): View {
    const onInput = (event: Event): void => {
      const select = event.target as HTMLSelectElement;
      if (select.value) this.rules.push(RULE_KINDS[select.value].sentence());
      select.value = "";
    };
    const kinds = Object.entries(RULE_KINDS).filter(([, { suits }]) => suits(this.vocabulary, this.kind));
    return html`<label class="pick adder"><span class="unseen">Add a rule</span><select aria-label="Add a rule" @input=${onInput}>
      <option value="">+ Add a rule</option>${kinds.map(([key, { label }]) => html`<option value=${key}>${label}</option>`)}
    </select></label>`;
  }
}

/** A sentence that gives this rule back unchanged. */
function sentenceFor(rule: unknown, vocabulary: Vocabulary): Sentence {
  try {
    const [[key, given]] = Object.entries(rule as object);
    const sentence = RULE_KINDS[key].sentence(given);
    if (keyOf(sentence.save(vocabulary)) === keyOf(rule)) return sentence;
  } catch {
    // The server says what is wrong with it, beside its JSON.
  }
  return asJson(rule);
}
