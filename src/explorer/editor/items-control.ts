import { html, nothing } from "lit-html";
import { isPlainObject } from "../../core/ground/values.js";
import { fieldsOf } from "../../files/cells.js";
import { RANGE } from "../../options/items.js";
import { counted } from "../numbers.js";
import { type Problem, within } from "../problem.js";
import { clipped, Select, TextBox, type View } from "../widgets.js";
import { announcer } from "./announce.js";
import { type Control, Group, inside, json, type Options, text } from "./controls.js";
import { Declared } from "./declared.js";
import { cellsAsList, readItems, writeItems } from "./item-text.js";
import { TableBox } from "./table-box.js";
import { itemsOf, looksLikeTable, writeTable } from "./table-text.js";

const SOURCES = {
  list: "List",
  table: "Table or file",
  chars: "Characters",
  range: "Number range",
  json: "JSON list",
};
type Source = keyof typeof SOURCES | "space";

/** `onTable` takes over text that was pasted and turns out to be a table. */
function list(placeholder: string | undefined, onTable: (text: string) => void): Control {
  const box = new TextBox("Items", { shape: "lines", hideLabel: true, placeholder });
  let summary = "";
  const onBeforeInput = (event: InputEvent): void => {
    if (!event.data || !looksLikeTable(event.data)) return;
    event.preventDefault();
    onTable(event.data);
    announcer(event)();
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text").replace(/\r\n?/g, "\n") ?? "";
    const tidy = looksLikeTable(pasted) ? pasted : cellsAsList(pasted);
    // As an edit of the browser's own, it can be undone.
    if (tidy !== pasted && document.execCommand("insertText", false, tidy)) event.preventDefault();
  };
  return {
    keys: ["items"],
    load({ items }): void {
      box.text = writeItems(items) ?? "";
    },
    save(): Options {
      const items = inside("items", () => readItems(box.text));
      const noun = typeof items[0] === "number" ? "number" : "item";
      summary = items.length < 2 ? "Separate items with commas or new lines." : counted(items.length, noun);
      return { items };
    },
    view: (problem) =>
      html`<div class="contents" @beforeinput=${onBeforeInput} @paste=${onPaste}>${box.view(within(problem, "items"), { hint: summary })}</div>`,
  };
}

function table(box: TableBox): Control {
  let summary = "";
  return {
    keys: ["items"],
    load({ items }): void {
      const { text = "", settings } = writeTable(items) ?? {};
      box.show(text, settings);
    },
    save(): Options {
      summary = "";
      const items = box.isBlank ? [] : inside("items", () => box.read(itemsOf));
      const fields = clipped(fieldsOf(items).join(", "), 100);
      if (items.length > 0) summary = `${counted(items.length, "row")}${fields && `: ${fields}`}`;
      return { items };
    },
    view: (problem) => box.view(within(problem, "items"), summary),
  };
}

function range(): Control {
  const ends = new Group(new Declared(RANGE.fields).rest());
  return {
    keys: ["range"],
    load: (options) => ends.load(isPlainObject(options.range) ? options.range : { from: 1, to: 10 }),
    save: () => ({ range: inside("range", () => ends.save()) }),
    view: (problem) => ends.view(within(problem, "range")),
  };
}

export interface ItemsLook {
  /** What a job calls its items. */
  readonly title?: string;
  readonly placeholder?: string;
  /** A few rows to show in a blank table. With them, and no placeholder for a list, it starts as a table. */
  readonly sample?: string;
  readonly allowSpace?: boolean;
  /** The choice of a source is left out while the items are a list. */
  readonly isTerse?: boolean;
}

/** Items from one of several sources. Each keeps what was typed in it while another is shown. */
export class ItemsControl implements Control {
  private readonly source: Select<Source>;
  private readonly table: TableBox;
  private readonly controls: Record<Source, Control>;

  constructor(private readonly look: ItemsLook = {}) {
    this.table = new TableBox(look.sample);
    this.controls = {
      list: list(look.placeholder, (text) => {
        this.table.show(text);
        this.source.value = "table";
      }),
      table: table(this.table),
      chars: text("chars", "Characters", { hideLabel: true, hint: "Each character is an item." }),
      range: range(),
      json: json("items", "Items as JSON", {
        hideLabel: true,
        placeholder: '[{ "name": "tea", "price": 3 }]',
      }),
      space: json("space", "Nested space as JSON", {
        hideLabel: true,
        placeholder: '{ "braces": "v{1..3}" }',
      }),
    };
    this.source = new Select<Source>(
      "Items from",
      look.allowSpace ? { ...SOURCES, space: "Nested space" } : SOURCES,
      "list",
    );
  }

  get keys(): readonly string[] {
    return this.controls[this.source.value].keys;
  }

  load(options: Options): void {
    for (const control of Object.values(this.controls)) control.load(options);
    const isBlankTable = String(options.items) === "" && this.look.sample && !this.look.placeholder;
    const listSource = isBlankTable
      ? "table"
      : writeItems(options.items ?? []) !== undefined
        ? "list"
        : this.table.isBlank
          ? "json"
          : "table";
    this.source.value = (["chars", "range", "space"] as const).find((key) => key in options) ?? listSource;
  }

  async openFile(file: File): Promise<void> {
    await this.table.open(file);
    this.source.value = "table";
  }

  save(): Options {
    return this.controls[this.source.value].save();
  }

  view(problem: Problem | undefined): View {
    const { title, isTerse } = this.look;
    const source =
      isTerse && this.source.value === "list"
        ? nothing
        : this.source.view(this.carryItemsOver, Boolean(title));
    return html`${title ? html`<div class="titled"><h3>${title}</h3>${source}</div>` : source}${this.controls[this.source.value].view(problem)}`;
  }

  /** The JSON list starts from the typed list or table, since it is the way to go on from there. */
  private readonly carryItemsOver = (previous: Source): void => {
    if ((previous !== "list" && previous !== "table") || this.source.value !== "json") return;
    try {
      const typed = this.controls[previous].save();
      if (String(typed.items) !== "") this.controls.json.load(typed);
    } catch {
      // An unreadable list stays where it is, to be mended there.
    }
  };
}
