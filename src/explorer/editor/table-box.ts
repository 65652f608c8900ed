import { html, nothing } from "lit-html";
import { badInput } from "../../core/ground/errors.js";
import { openFile } from "../../files/open.js";
import { type Choice, type Note, Refusal, type Remark } from "../../files/remark.js";
import type { Settings } from "../../files/settings.js";
import { type TextFile, textFileOf } from "../../files/text.js";
import { capitalised, type Problem, problemOf } from "../problem.js";
import { Undoable } from "../undo.js";
import { TextBox, type View } from "../widgets.js";
import { announcer } from "./announce.js";
import { withTabs } from "./typed-rows.js";

const MAX_FILE_MEGABYTES = 20;
const MAX_TAB_SIZE = 18;

/** A table that is pasted, typed or opened. What the reader assumed shows beneath it, with buttons to say otherwise. */
export class TableBox extends Undoable {
  private readonly box: TextBox;
  private settings: Settings = {};
  private hasChosen = false;
  private isEdited = false;
  /** Kept, since another sheet or code page has to be read from its bytes. */
  private file:
    | { readonly source: File; readonly remarks: Remark[]; opened?: TextFile; failure?: unknown }
    | undefined;
  private remarks: Remark[] = [];
  private choices: readonly Choice[] = [];

  /** `sample` is a few rows, shown while it is blank. */
  constructor(sample = "") {
    super();
    const placeholder = `Paste cells with their headings, or drop a file here.${sample && `\n\n${sample}`}`;
    this.box = new TextBox("Table", { shape: "cells", hideLabel: true, placeholder });
  }

  get isBlank(): boolean {
    return this.box.text.trim() === "" && !this.file;
  }

  show(text: string, settings: Settings = {}): void {
    this.box.text = text;
    this.settings = settings;
    this.hasChosen = false;
    this.isEdited = false;
    this.file = undefined;
  }

  async open(source: File, settings: Settings = {}): Promise<void> {
    const file: TableBox["file"] = { source, remarks: [] };
    let text = "";
    try {
      if (source.size > MAX_FILE_MEGABYTES * 1e6)
        throw badInput(`${source.name} is larger than ${MAX_FILE_MEGABYTES} MB`);
      const bytes = new Uint8Array(await source.arrayBuffer());
      file.opened = await openFile(source.name, bytes, settings, (remark) => file.remarks.push(remark));
      ({ text } = file.opened);
      if (text.includes("\0")) throw badInput(`${source.name} is not a table; open a CSV or .xlsx file`);
    } catch (error) {
      [text, file.failure] = ["", error];
    }
    this.show(text, settings);
    this.file = file;
  }

  read<Result>(reader: (file: TextFile, settings: Settings, note: Note) => Result): Result {
    this.remarks = [...(this.file?.remarks ?? [])];
    this.choices = [];
    try {
      if (this.file?.failure) throw this.file.failure;
      const file = {
        ...textFileOf("", this.isEdited ? withTabs(this.box.text) : this.box.text),
        isSheet: this.file?.opened?.isSheet,
        sheetCells: this.isEdited ? undefined : this.file?.opened?.sheetCells,
      };
      return reader(file, this.settings, (remark) => this.remarks.push(remark));
    } catch (error) {
      this.choices = error instanceof Refusal ? (error.remark.choices ?? []) : [];
      throw badInput(error instanceof Refusal ? wordsOf(error.remark) : problemOf(error).reason);
    }
  }

  view(problem: Problem | undefined, hint?: string): View {
    const onFile = async (event: Event): Promise<void> => {
      const [input, announce] = [event.target as HTMLInputElement, announcer(event)];
      if (input.files?.[0]) await this.open(input.files[0]);
      input.value = "";
      announce();
    };
    const lines = this.box.text.split("\n", 50).map((line) => line.split("\t").slice(0, -1));
    const tabSize = Math.min(
      MAX_TAB_SIZE,
      Math.max(this.isBlank ? 10 : 0, ...lines.flat().map((cell) => cell.length)) + 2,
    );
    return html`
      <div class="contents" .style=${`tab-size: ${tabSize}`} @beforeinput=${insertAtOnce} @input=${(event: InputEvent) => this.typed(event)}>
        ${this.box.view(problem, { hint })}
      </div>
      ${problem && this.choices.length > 0 ? html`<p class="choices">${this.buttons(this.choices)}</p>` : nothing}
      ${this.remarks.map(
        (remark) =>
          html`<p class="remark" role="note">${capitalised(wordsOf(remark))}. ${this.buttons(remark.choices)}</p>`,
      )}
      <p class="choices">
        <label class="file">Open a CSV or .xlsx file<input type="file" class="unseen" accept=".csv,.tsv,.txt,.xlsx"
          @input=${(event: Event) => event.stopPropagation()} @change=${onFile}></label>
        ${this.hasChosen ? this.buttons([["undo my choices", {}]]) : nothing}
      </p>`;
  }

  /** A line's number may now mean another row, and a paste is a new table. */
  private typed({ inputType }: InputEvent): void {
    if (inputType === "insertFromPaste" || this.file?.failure) this.show(this.box.text);
    else this.settings = { ...this.settings, firstLine: undefined, lastLine: undefined };
    this.isEdited = true;
  }

  /** A choice without settings clears them all. */
  private buttons(choices: readonly Choice[] = []): View[] {
    return choices.map(([action, settings]) => {
      const onClick = async (event: Event): Promise<void> => {
        const announce = announcer(event);
        const isChoice = Object.keys(settings).length > 0;
        if (this.file && (settings.sheet ?? settings.encoding)) await this.open(this.file.source, settings);
        else {
          this.settings = isChoice ? { ...this.settings, ...settings } : {};
          this.hasChosen = isChoice;
        }
        announce();
      };
      return html`<button type="button" class="link" @click=${onClick}>${capitalised(action)}</button> `;
    });
  }
}

/** A phone's keyboard pastes by typing, which browsers report line by line. Each report would read the table again. */
function insertAtOnce(event: InputEvent): void {
  const box = event.target as HTMLTextAreaElement;
  if (event.inputType !== "insertText" || !event.data?.trim().includes("\n")) return;
  event.preventDefault();
  box.setRangeText(event.data, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
}

const wordsOf = ({ place, text }: Remark): string => (place ? `${place}: ${text}` : text);
