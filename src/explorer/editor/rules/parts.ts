// The parts that a rule's sentence is made of.
import { html, nothing } from "lit-html";
import { badInput, quoted } from "../../../core/ground/errors.js";
import { isPlainObject, keyOf } from "../../../core/ground/values.js";
import { readingsOf } from "../../../files/typed-numbers.js";
import { isPlainNumber } from "../../json.js";
import type { Topic } from "../../vocabulary.js";
import { clipped, Select, TextBox, type View } from "../../widgets.js";
import type { Options } from "../controls.js";
import { ValuePicker } from "../value-picker.js";

interface Entry {
  readonly label: string;
  /** What the rule says for it. */
  readonly looks: Options;
}

/** One of the space's columns or fields, which change as the user types. */
export class Subject<Choice extends Entry> {
  private offered: readonly Choice[] = [];

  /** Without `looks` it starts as the entry at `start`. `isHeir` finds it again once it has been renamed. */
  constructor(
    public looks: Options | undefined,
    private readonly isHeir: (now: Choice, before: Choice, offered: readonly Choice[]) => boolean,
    private readonly start = 0,
  ) {}

  get chosen(): Choice | undefined {
    return this.offered.find(({ looks }) => keyOf(looks) === keyOf(this.looks));
  }

  offer(offered: readonly Choice[]): void {
    const [before, at] = [this.chosen, this.offered.indexOf(this.chosen as Choice)];
    this.offered = offered;
    this.looks ??= (offered[this.start] ?? offered[0])?.looks;
    if (this.chosen || !before) return;
    const heir = [offered[at], ...offered].find((now) => now && this.isHeir(now, before, offered));
    if (heir) this.looks = heir.looks;
  }

  view(label: string, onChange?: () => void): View {
    const { chosen, offered } = this;
    const onInput = (event: Event): void => {
      this.looks = offered[Number((event.target as HTMLSelectElement).value)]?.looks ?? this.looks;
      onChange?.();
    };
    const missing =
      Object.entries(this.looks ?? {})
        .map(([key, name]) => (key === "position" ? `place ${Number(name) + 1}` : name))
        .join(": ") || "…";
    return html`<label class="pick"><span class="unseen">${label}</span><select aria-label=${label} @input=${onInput}>
      ${chosen ? nothing : html`<option value="-1" .selected=${true}>${clipped(missing, 40)}</option>`}
      ${offered.map((entry, i) => html`<option value=${i} .selected=${entry === chosen}>${clipped(entry.label, 40)}</option>`)}
    </select></label>`;
  }
}

export type Senses = Readonly<Record<"in" | "notIn", string>>;

/** "colour is red or blue" */
export class Match {
  private readonly topic: Subject<Topic>;
  private readonly sense = new Select<"in" | "notIn">("Test", {}, "in");
  private readonly values = new ValuePicker();

  constructor(match?: unknown, start = 0) {
    const { in: listed, notIn, ...looks } = isPlainObject(match) ? match : ({} as Options);
    this.topic = new Subject(match ? looks : undefined, (a, b) => keyOf(a.values) === keyOf(b.values), start);
    this.sense.value = notIn ? "notIn" : "in";
    this.values.picked = [notIn ?? listed ?? []].flat();
  }

  /** Undefined until a value is picked. */
  save(topics: readonly Topic[]): Options | undefined {
    this.topic.offer(topics);
    this.values.offer(this.topic.chosen?.values ?? []);
    const { picked } = this.values;
    return picked.length > 0 ? { ...this.topic.looks, [this.sense.value]: picked } : undefined;
  }

  /** Without `senses` it can only say "is". */
  view(senses?: Senses, onAnd?: () => void): View {
    const clear = (): void => {
      this.values.picked = [];
    };
    // Among several items, `notIn` says that none has the value.
    const { column, position } = this.topic.looks ?? {};
    const words = column === undefined && position === undefined ? { in: "is", notIn: "is never" } : senses;
    return html`${this.topic.view("Column", clear)}
      ${senses ? this.sense.view(undefined, true, words) : html`<span>is</span>`}
      ${this.values.view("Value", { onAnd })}`;
  }
}

const RELATIONS = { max: "at most", min: "at least", equals: "exactly", between: "between" };

/** "at most 20", or "between 5 and 20" */
export class Bounds {
  private readonly relation = new Select<keyof typeof RELATIONS>("Bound", RELATIONS, "max");
  private readonly first = new TextBox("Amount", { shape: "amount", hideLabel: true });
  private readonly second = new TextBox("Upper amount", { shape: "amount", hideLabel: true });

  constructor(bounds: Options = {}) {
    const [key = "max", other] = (["min", "max", "equals"] as const).filter((name) => name in bounds);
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
