import { html } from "lit-html";
import { isPlainObject } from "../../core/values.js";
import { withCommas } from "../numbers.js";
import { type Problem, within } from "../problem.js";
import { Select, TextBox, type View } from "../widgets.js";
import { type Control, exact, Group, inside, json, needed, type Options, text } from "./controls.js";
import { readItems, writeItems } from "./item-text.js";

const SOURCES = { list: "List", chars: "Characters", range: "Number range", json: "JSON list" };
type Source = keyof typeof SOURCES | "space";

function list(): Control {
  const box = new TextBox("Items", { shape: "lines", hideLabel: true });
  let summary = "";
  return {
    keys: ["items"],
    load({ items }): void {
      box.text = writeItems(items) ?? "";
    },
    save(): Options {
      const items = inside("items", () => readItems(box.text));
      const noun = typeof items[0] === "number" ? "number" : "text item";
      summary =
        items.length < 2
          ? "Separate items with commas or new lines."
          : `${withCommas(items.length)} ${noun}s`;
      return { items };
    },
    view: (problem) => box.view(within(problem, "items"), { hint: summary }),
  };
}

function range(): Control {
  const ends = new Group([
    needed(exact("from", "From")),
    needed(exact("to", "To")),
    exact("step", "Step", "1"),
  ]);
  return {
    keys: ["range"],
    load: (options) => ends.load(isPlainObject(options.range) ? options.range : { from: 1, to: 10 }),
    save: () => ({ range: inside("range", () => ends.save()) }),
    view: (problem) => ends.view(within(problem, "range")),
  };
}

/** Items from one of several sources. Each keeps what was typed in it while another is shown. */
export class ItemsControl implements Control {
  private readonly source: Select<Source>;
  private readonly controls: Record<Source, Control> = {
    list: list(),
    chars: text("chars", "Characters", { hideLabel: true, hint: "Each character is an item." }),
    range: range(),
    json: json("items", "Items as JSON", { hideLabel: true, placeholder: '[{ "name": "tea", "price": 3 }]' }),
    space: json("space", "Nested space as JSON", { hideLabel: true, placeholder: '{ "braces": "v{1..3}" }' }),
  };

  constructor({ allowSpace = false } = {}) {
    this.source = new Select<Source>(
      "Items from",
      allowSpace ? { ...SOURCES, space: "Nested space" } : SOURCES,
      "list",
    );
  }

  get keys(): readonly string[] {
    return this.controls[this.source.value].keys;
  }

  load(options: Options): void {
    for (const control of Object.values(this.controls)) control.load(options);
    const listSource = writeItems(options.items ?? []) === undefined ? "json" : "list";
    this.source.value = (["chars", "range", "space"] as const).find((key) => key in options) ?? listSource;
  }

  save(): Options {
    return this.controls[this.source.value].save();
  }

  view(problem: Problem | undefined): View {
    return html`${this.source.view(this.carryItemsOver)}${this.controls[this.source.value].view(problem)}`;
  }

  /** The JSON list starts from the typed one, since it is the way to go on from there. */
  private readonly carryItemsOver = (previous: Source): void => {
    if (previous !== "list" || this.source.value !== "json") return;
    try {
      const typed = this.controls.list.save();
      if (String(typed.items) !== "") this.controls.json.load(typed);
    } catch {
      // An unreadable list stays where it is, to be mended there.
    }
  };
}
