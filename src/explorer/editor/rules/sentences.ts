// Each kind of rule that `where` has, as a sentence with blanks.
import { html } from "lit-html";
import { pretty, readJson } from "../../json.js";
import { undoable } from "../../undo.js";
import { TextBox, type View } from "../../widgets.js";
import type { Options } from "../controls.js";
import {
  amountOf,
  Bounds,
  line,
  Match,
  type Relation,
  type RuleKind,
  type Senses,
  type Sentence,
  Subject,
  type Vocabulary,
} from "./parts.js";

/** Matches, a line for each. One that is left blank is left out, but the first `least` are needed. */
function matches(given: unknown, leads: readonly string[], start: number, senses: Senses) {
  const state = undoable({
    list: Array.isArray(given)
      ? given.map((match) => new Match(match))
      : leads.map((_, i) => new Match(undefined, start + i)),
  });
  const least = Math.min(state.list.length, leads.length);
  return {
    save(vocabulary: Vocabulary): Options[] | undefined {
      const saved = state.list.map((match) => match.save(vocabulary));
      return saved.slice(0, least).includes(undefined)
        ? undefined
        : saved.filter((match) => match !== undefined);
    },
    view(): View {
      const add = (): void => {
        state.list = [...state.list, new Match(undefined, start + state.list.length)];
      };
      return html`${state.list.map((match, i) => line(leads[i] ?? "and", match.view(senses, add)))}`;
    },
  };
}

function never(given?: unknown): Sentence {
  const all = matches(given, ["Never", "with"], 0, { in: "=", notIn: "≠" });
  return {
    save(vocabulary): unknown {
      const exclude = all.save(vocabulary);
      return exclude && { exclude };
    },
    view: all.view,
  };
}

function ifThen(given?: unknown): Sentence {
  const parts = (["if", "then"] as const).map((key, i) =>
    matches(Object(given)[key], [i ? "then" : "If"], i, { in: "is", notIn: "is not" }),
  );
  return {
    save(vocabulary): unknown {
      const [condition, result] = parts.map((part) => part.save(vocabulary));
      // biome-ignore lint/suspicious/noThenProperty: the API's name for it
      return condition && result && { require: { if: condition, then: result } };
    },
    view: () => html`${parts.map((part) => part.view())}`,
  };
}

const MONEY = /price|cost|amount|total|salary|balance/i;

function measured(key: "sum" | "step", lead: string, start: Relation, given?: unknown): Sentence {
  const { min, max, equals, ...looks } = Object(given);
  const [subject, bounds] = [new Subject(given ? looks : undefined), new Bounds(Object(given), start)];
  return {
    save(vocabulary): unknown {
      const columns = vocabulary.measures.map(({ label, sum }) => {
        const topics = vocabulary.topics.filter(({ looks }) => looks.field === sum.field);
        return { label, looks: sum, values: topics.map(({ values }) => values) };
      });
      // A blank rule starts at the only column of numbers, or the only one of money. Among others the user picks.
      const likely = columns.length > 1 ? columns.filter(({ label }) => MONEY.test(label)) : columns;
      subject.offer(columns, vocabulary, likely.length === 1 ? likely[0] : undefined);
      const saved = bounds.save();
      return saved && subject.looks && { [key]: { ...subject.looks, ...saved } };
    },
    view: () => line(lead, html`${subject.view("What to add up")}${bounds.view()}`),
  };
}

function howMany(given?: unknown): Sentence {
  const { of, min, max, equals, ...looks } = Object(given);
  const [match, bounds] = [new Match(given && { ...looks, in: of }, 1), new Bounds(Object(given), "equals")];
  return {
    save(vocabulary): unknown {
      const [saved, limits] = [match.save(vocabulary), bounds.save(true)];
      const { in: of, ...looks } = saved ?? {};
      return saved && limits && { occurs: { ...looks, of, ...limits } };
    },
    view: () => html`${line("Take", bounds.view())}${line("where", match.view())}`,
  };
}

function repeats(key: "maxEach" | "maxRun", times: string, given?: unknown): Sentence {
  const box = new TextBox("Times", { shape: "amount", hideLabel: true });
  box.show(String(given ?? 1));
  return {
    save(): unknown {
      const most = amountOf(box.text, true);
      return most === undefined ? undefined : { [key]: most };
    },
    view: () => line("No value more than", html`${box.view()}<span>${times}</span>`),
  };
}

function typed(box: TextBox, text: string, read: (text: string) => unknown): Sentence {
  box.show(text);
  return {
    showsProblem: true,
    save: () => (box.text.trim() === "" ? undefined : read(box.text)),
    view: (problem) => html`<div class="fields">${box.view(problem)}</div>`,
  };
}

function formula(given?: unknown): Sentence {
  const placeholder = 'size != "XL" || price < 20';
  return typed(new TextBox("Keep only if", { shape: "code", placeholder }), String(given ?? ""), (check) => ({
    check,
  }));
}

/** For a rule that no other sentence can say. */
export const AS_JSON: RuleKind = {
  label: "Rule as JSON",
  sentence: (rule) => typed(new TextBox("Rule as JSON", { shape: "code" }), pretty(rule), readJson),
  suits: () => false,
};

/** A derangement always holds every item, so rules on which items it holds say nothing. */
const picksItems = ({ kind }: Vocabulary): boolean => kind !== "derangements";
const isOrdered = ({ kind }: Vocabulary): boolean => kind === "permutations" || kind === "product";
const addsUp = (vocabulary: Vocabulary): boolean => picksItems(vocabulary) && vocabulary.measures.length > 0;

/** By the rule's key. `exactSum` is a `sum` that starts with another relation. */
export const SPEC_RULES = {
  exclude: { label: "Never … with …", sentence: never, suits: picksItems },
  require: { label: "If … then …", sentence: ifThen, suits: picksItems },
  sum: {
    label: "Total of … at most …",
    sentence: (given) => measured("sum", "Total of", "max", given),
    suits: addsUp,
  },
  exactSum: {
    label: "Total of … exactly …",
    sentence: (given) => measured("sum", "Total of", "equals", given),
    suits: addsUp,
  },
  occurs: {
    label: "Take exactly … where …",
    sentence: howMany,
    suits: (vocabulary) => picksItems(vocabulary) && vocabulary.kind !== "product",
  },
  step: {
    label: "Each step up … at least …",
    sentence: (given) => measured("step", "Each step up in", "min", given),
    suits: (vocabulary) => isOrdered(vocabulary) && vocabulary.measures.some(({ positions }) => !positions),
  },
  maxEach: {
    label: "No value more than … times",
    sentence: (given) => repeats("maxEach", "times", given),
    suits: picksItems,
  },
  maxRun: {
    label: "No value more than … in a row",
    sentence: (given) => repeats("maxRun", "in a row", given),
    suits: isOrdered,
  },
  check: { label: "A formula", sentence: formula, suits: () => true },
} as const satisfies Record<string, RuleKind>;
