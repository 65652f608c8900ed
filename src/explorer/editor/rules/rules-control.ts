import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { type Problem, within } from "../../problem.js";
import { Undoable } from "../../undo.js";
import { distinct, listsOf, measuresOf, topicsOf } from "../../vocabulary.js";
import { checkbox, clipped, menu, noteView, problemView, removeButton, type View } from "../../widgets.js";
import { editing } from "../announce.js";
import { type Control, inside, type Options } from "../controls.js";
import type { RuleKind, Vocabulary } from "./parts.js";
import { RULE_KINDS, Rule, type RuleKey, type StoredRule } from "./rule.js";

/** A spec with more rules than this is shown as JSON. */
const MAX_LOADED_RULES = 300;
const MAX_SUGGESTIONS = 3;
const LISTS = ["apart", "avoid", "where"];

function vocabularyOf(kind: string, options: Options): Vocabulary {
  const lists = listsOf(options);
  return { kind, options, topics: topicsOf(lists), measures: measuresOf(lists), missing: [] };
}

/** The rules of a spec, for a link that has no others. */
export function rulesIn(options: Options): StoredRule[] {
  return LISTS.flatMap((key) => {
    const list = Array.isArray(options[key]) ? options[key] : [];
    return list.map((entry) => ({ rule: key === "where" ? entry : { [key]: entry } }));
  });
}

/** Rules as sentences, built from the space's own columns and values. */
export class RulesControl extends Undoable implements Control {
  readonly keys = LISTS;
  rules: readonly Rule[] = [];
  /** The rule behind each entry of the spec's lists, to which problems and notes point. */
  private origins: Readonly<Record<string, Rule[]>> = {};
  /** The kinds that suit the space, and rules that its columns suggest. */
  private offered: readonly RuleKind[] = [];
  private suggestions: readonly { label: string; kind: RuleKind; given: unknown }[] = [];

  constructor(
    private readonly kind: string,
    private readonly menuKeys = Object.keys(RULE_KINDS) as readonly RuleKey[],
  ) {
    super();
  }

  load(options: Options, stored = rulesIn(options)): void {
    const vocabulary = vocabularyOf(this.kind, options);
    this.rules = stored.slice(0, MAX_LOADED_RULES).map((rule) => Rule.from(rule, vocabulary));
  }

  add(kind: RuleKind, given?: unknown): void {
    this.rules = [...this.rules, new Rule(kind, kind.sentence(given))];
  }

  save(earlier: Options = {}): Options {
    const vocabulary = vocabularyOf(this.kind, earlier);
    const saved: Record<string, unknown[]> = {};
    const origins: Record<string, Rule[]> = { apart: [], avoid: [], where: [] };
    this.origins = origins;
    for (const rule of this.rules) {
      // It is listed while it is read, so that a slip in it shows beside it.
      const at = origins.where.push(rule) - 1;
      const options = inside("where", () => inside(at, () => rule.save(vocabulary)));
      origins.where.pop();
      for (const [key, entries] of Object.entries(options)) {
        for (const entry of entries as unknown[]) {
          saved[key] ??= [];
          saved[key].push(entry);
          origins[key].push(rule);
        }
      }
    }
    this.offer(vocabulary);
    return saved;
  }

  /** The rule that a path such as `where, 2` leads to. */
  ruleAt({ path: [key, index] }: Pick<Problem, "path">): Rule | undefined {
    return LISTS.includes(String(key)) ? this.origins[key]?.[Number(index)] : undefined;
  }

  view(problem: Problem | undefined, notes: readonly Problem[] = []): View {
    const faulty = problem && this.ruleAt(problem);
    const ruleView = (rule: Rule, i: number): View => {
      const fault = problem && rule === faulty ? { path: [], reason: problem.reason } : undefined;
      const excuse = rule.isOn ? rule.excuse : "Switched off.";
      const remove = editing(() => {
        this.rules = this.rules.filter((other) => other !== rule);
      });
      const setOn = (isOn: boolean): void => {
        rule.isOn = isOn;
      };
      return html`<div class="rule ${excuse ? "idle" : ""}" role="group" aria-label="rule ${i + 1}">
        ${checkbox(html`<span class="unseen">Use rule </span>${i + 1}`, rule.isOn, setOn)}
        ${rule.sentence.view(fault)} ${removeButton(`rule ${i + 1}`, remove)}
        ${rule.sentence.showsProblem ? nothing : problemView(fault)}
        ${distinct(notes.flatMap((note) => (this.ruleAt(note) === rule ? note.reason : []))).map((reason) => noteView({ path: [], reason }))}
        ${excuse && !fault ? html`<p class=${rule.stored?.state === "waiting" ? "remark" : "hint"}>${excuse}</p>` : nothing}
      </div>`;
    };
    const suggestions = this.suggestions.map(
      ({ label, kind, given }) =>
        html`<button type="button" class="suggestion" @click=${editing(() => this.add(kind, given))}>${clipped(label, 60)}</button>`,
    );
    const labels = this.offered.map(({ label }) => label);
    return html`<div class="rows rules">
      ${this.rules.length > 0 ? html`<h3>${this.kind === "groups" ? "Rules for each group" : "Rules"}</h3>` : nothing}
      ${repeat(this.rules, (rule) => rule, ruleView)}
      ${faulty ? nothing : LISTS.map((key) => problemView(within(problem, key)))}
      <div class="choices adder">${suggestions}${menu("Add a rule", "+ Add a rule", labels, (i) => this.add(this.offered[i]))}</div>
    </div>`;
  }

  private offer(vocabulary: Vocabulary): void {
    const columnOf = (given: unknown): unknown => Object(given).field ?? given;
    const isMade = (kind: RuleKind, given: unknown): boolean =>
      this.rules.some((rule) => rule.kind === kind && columnOf(rule.given) === columnOf(given));
    this.offered = this.menuKeys.map((key) => RULE_KINDS[key]).filter((kind) => kind.suits(vocabulary));
    this.suggestions = this.offered.flatMap((kind) =>
      (kind.suggest?.(vocabulary) ?? [])
        .slice(0, MAX_SUGGESTIONS)
        .flatMap(([label, given]) => (isMade(kind, given) ? [] : { label, kind, given })),
    );
  }
}
