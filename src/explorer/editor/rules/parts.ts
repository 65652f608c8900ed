// What a rule's sentence is, and the parts that it is made of.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { badInput, quoted } from "../../../core/ground/errors.js";
import { isPlainObject, keyOf } from "../../../core/ground/values.js";
import { folded } from "../../../files/text.js";
import { readingsOf } from "../../../files/typed-numbers.js";
import { isPlainNumber } from "../../json.js";
import type { Problem } from "../../problem.js";
import { Undoable } from "../../undo.js";
import type { Measure, Topic } from "../../vocabulary.js";
import { clipped, openOnKey, Select, TextBox, type View } from "../../widgets.js";
import type { Options } from "../controls.js";
import { ValuePicker } from "../value-picker.js";

/** The space that a rule is about. */
export interface Vocabulary {
  readonly kind: string;
  /** Its options, without the rules. */
  readonly options: Options;
  readonly topics: readonly Topic[];
  readonly measures: readonly Measure[];
  /** A sentence lists here the columns and values that it cannot do without, and that the space no longer has. */
  readonly missing: string[];
}

export interface Sentence {
  /** The rule, or undefined while a blank is left. */
  save(vocabulary: Vocabulary): unknown;
  /** A sentence with one box marks it, and shows the problem itself. */
  view(problem: Problem | undefined): View;
  readonly showsProblem?: true;
}

export interface RuleKind {
  readonly label: string;
  /** From the rule's value, or blank. */
  sentence(given?: unknown): Sentence;
  /** Whether it is offered. A rule that is already there shows anyway. */
  suits(vocabulary: Vocabulary): boolean;
  /** For a rule that is not itself an entry of `where`: the entries that say it. Undefined if this family has none. */
  toSpec?(given: unknown, vocabulary: Vocabulary): Options | undefined;
  /** Finished rules that the space's columns suggest, each as a button's label and the rule's value. */
  suggest?(vocabulary: Vocabulary): [label: string, given: unknown][];
}

/** The columns of the items' table. */
export const fieldsIn = ({ topics }: Vocabulary): Topic[] =>
  topics.filter(({ looks }) => looks.field !== undefined);

export const line = (lead: string, rest: unknown): View =>
  html`<div class="clause"><span class="lead">${lead}</span><div class="sentence">${rest}</div></div>`;

interface Column {
  readonly label: string;
  /** What the rule says for it. */
  readonly looks: Options;
  readonly values: readonly unknown[];
}

/** One of the space's columns or fields, which change as the user types. */
export class Subject extends Undoable {
  private offered: readonly Column[] = [];

  constructor(public looks: Options | undefined) {
    super();
  }

  get chosen(): Column | undefined {
    return this.offered.find(({ looks }) => keyOf(looks) === keyOf(this.looks));
  }

  private get name(): string {
    const names = Object.entries(this.looks ?? {}).map(([key, name]) =>
      key === "position" ? `place ${Number(name) + 1}` : name,
    );
    return names.join(": ") || "an item";
  }

  /** It follows a column that is renamed: a new one with the same values, or whose name differs only in case. */
  offer(offered: readonly Column[], { missing }: Vocabulary, start?: Column): void {
    const [before, known] = [this.chosen, new Set(this.offered.map(({ looks }) => keyOf(looks)))];
    const isLike = ({ values }: Column): boolean => keyOf(values) === keyOf(before?.values);
    if (before && "position" in before.looks && offered.length < known.size) {
      // A factor was removed, so a position may mean another. An unnamed factor is found by its values, or waited for.
      const alike = offered.filter((column) => "position" in column.looks && isLike(column));
      const wasUnique = this.offered.filter(isLike).length === 1;
      this.looks = wasUnique && alike.length === 1 ? alike[0].looks : { column: before.label };
    }
    this.offered = offered;
    this.looks ??= start?.looks;
    if (this.chosen || !this.looks) return;
    const isHeir = (column: Column): boolean =>
      !known.has(keyOf(column.looks)) &&
      (folded(column.label) === folded(before?.label ?? this.name) || isLike(column));
    const heirs = known.size > 0 ? offered.filter(isHeir) : [];
    if (heirs.length === 1) this.looks = heirs[0].looks;
    else missing.push(`“${this.name}”`);
  }

  view(label: string, onChange?: () => void): View {
    const { chosen, offered } = this;
    const onInput = (event: Event): void => {
      this.looks = offered[Number((event.target as HTMLSelectElement).value)]?.looks ?? this.looks;
      onChange?.();
    };
    return html`<label class="pick"><span class="unseen">${label}</span><select aria-label=${label} @input=${onInput} @keydown=${openOnKey}>
      ${chosen ? nothing : html`<option value="-1" .selected=${true}>${this.looks ? clipped(this.name, 40) : "choose…"}</option>`}
      ${offered.map((entry, i) => html`<option value=${i} .selected=${live(entry === chosen)}>${clipped(entry.label, 40)}</option>`)}
    </select></label>`;
  }
}

export type Senses = Readonly<Record<"in" | "notIn", string>>;

/** "colour is red or blue" */
export class Match {
  private readonly topic: Subject;
  private readonly sense = new Select<"in" | "notIn">("Test", {}, "in");
  private readonly values: ValuePicker;

  /** A blank one starts at the column with the index `start`. */
  constructor(
    match?: unknown,
    private readonly start = 0,
  ) {
    const { in: listed, notIn, ...looks } = isPlainObject(match) ? match : ({} as Options);
    this.topic = new Subject(match ? looks : undefined);
    this.sense.value = notIn ? "notIn" : "in";
    this.values = new ValuePicker([notIn ?? listed ?? []].flat());
  }

  /** Undefined until a value is picked. */
  save(vocabulary: Vocabulary): Options | undefined {
    const { topics, missing } = vocabulary;
    this.topic.offer(topics, vocabulary, topics[this.start] ?? topics[0]);
    this.values.offer(this.topic.chosen?.values ?? []);
    const { picked, gone } = this.values;
    if (this.topic.chosen && gone.length === picked.length) missing.push(...gone);
    return picked.length > 0 ? { ...this.topic.looks, [this.sense.value]: picked } : undefined;
  }

  /** Without `senses` it can only say "is". */
  view(senses?: Senses, onAnd?: () => void): View {
    // Among several items, `notIn` says that none has the value.
    const { column, position } = this.topic.looks ?? {};
    const words = column === undefined && position === undefined ? { in: "is", notIn: "is never" } : senses;
    return html`${this.topic.view("Column", () => this.values.clear())}
      ${senses ? this.sense.view(undefined, true, words) : html`<span>is</span>`}
      ${this.values.view("Value", { onAnd })}`;
  }
}

const RELATIONS = { max: "at most", min: "at least", equals: "exactly", between: "between" };
export type Relation = keyof typeof RELATIONS;

/** "at most 20", or "between 5 and 20" */
export class Bounds {
  private readonly relation = new Select<Relation>("Bound", RELATIONS, "max");
  private readonly first = new TextBox("Amount", { shape: "amount", hideLabel: true });
  private readonly second = new TextBox("Upper amount", { shape: "amount", hideLabel: true });

  /** A blank one starts with the relation `start`. */
  constructor(bounds: Options, start: Relation) {
    const [key = start, other] = (["min", "max", "equals"] as const).filter((name) => name in bounds);
    this.relation.value = other ? "between" : key;
    this.first.show(String(bounds[key] ?? ""));
    this.second.show(other ? String(bounds[other]) : "");
  }

  /** Undefined while a box is blank. */
  save(isWhole = false): Options | undefined {
    const { value } = this.relation;
    const [first, second] = [
      amountOf(this.first.text, isWhole),
      value === "between" ? amountOf(this.second.text, isWhole) : 0,
    ];
    if (first === undefined || second === undefined) return undefined;
    return value === "between" ? { min: first, max: second } : { [value]: first };
  }

  view(): View {
    const upper = html`<span>and</span>${this.second.view()}`;
    return html`${this.relation.view(undefined, true)}${this.first.view()}${this.relation.value === "between" ? upper : nothing}`;
  }
}

/** Takes "20", "19,99" and "$1,200.50". It travels as text wherever a JSON number would change it. */
export function amountOf(text: string, isWhole: boolean): number | string | undefined {
  if (text.trim() === "") return undefined;
  const { point, comma } = readingsOf(text);
  const plain = point ?? comma;
  if (plain === undefined || (isWhole && !/^\d{1,9}$/.test(plain)))
    throw badInput(`expected a ${isWhole ? "whole " : ""}number, found ${quoted(text)}`);
  if (comma !== undefined && comma !== plain && text.includes(","))
    throw badInput(`${quoted(text)} can be read in two ways; type ${point} or ${comma}`);
  return plain.length < 16 && isPlainNumber(plain) ? Number(plain) : plain;
}
