import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { isPlainObject } from "../../core/ground/values.js";
import { type Problem, within } from "../problem.js";
import { Undoable } from "../undo.js";
import { problemView, removeButton, type View } from "../widgets.js";
import { announcer, editing } from "./announce.js";
import { type Control, Group, inside, type Options } from "./controls.js";

/** A spec with more rows than this is shown as JSON. */
const MAX_LOADED_ROWS = 50;

/** A list of like objects, such as a product's factors, that can grow and shrink. */
export class RowsControl extends Undoable implements Control {
  readonly keys: readonly string[];
  private rows: readonly Group[] = [];

  constructor(
    private readonly key: string,
    protected readonly noun: string,
    private readonly controlsOfRow: () => Control[],
    private readonly newRow: Options,
  ) {
    super();
    this.keys = [key];
  }

  load(options: Options, maxRows = MAX_LOADED_ROWS): void {
    const given = options[this.key];
    const rows = Array.isArray(given) ? given.slice(0, maxRows).filter(isPlainObject) : [];
    this.rows = rows.map((row) => this.rowOf(row));
  }

  save(): Options {
    return { [this.key]: inside(this.key, () => this.rows.map((row, i) => inside(i, () => row.save()))) };
  }

  view(problem: Problem | undefined): View {
    return this.rowsView(problem, nothing);
  }

  /** `beside` stands next to the button that adds a row. */
  protected rowsView(problem: Problem | undefined, beside: View): View {
    const own = within(problem, this.key);
    const rowView = (row: Group, index: number): View => {
      const name = `${this.noun} ${index + 1}`;
      const remove = editing(() => {
        this.rows = this.rows.filter((other) => other !== row);
      });
      return html`<div class="row" role="group" aria-label=${name}>
        ${row.view(within(own, index))}
        ${removeButton(name, remove)}
      </div>`;
    };
    return html`<div class="rows">
      ${repeat(this.rows, (row) => row, rowView)}
      ${problemView(typeof own?.path[0] === "number" ? undefined : own)}
      <div class="adders">
        <button type="button" class="add" @click=${(event: Event) => this.add(event)}>Add a ${this.noun}</button>${beside}
      </div>
    </div>`;
  }

  private rowOf(options: Options): Group {
    const row = new Group(this.controlsOfRow());
    row.load(options);
    return row;
  }

  protected add(event: Event): void {
    this.rows = [...this.rows, this.rowOf(this.newRow)];
    const list = (event.currentTarget as Element).closest(".rows") as Element;
    announcer(event)();
    requestAnimationFrame(() =>
      list.querySelector<HTMLElement>(".row:nth-last-child(1 of .row) input")?.focus(),
    );
  }
}
