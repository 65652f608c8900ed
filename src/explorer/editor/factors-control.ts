import { html, nothing } from "lit-html";
import { FACTOR } from "../../options/factors.js";
import { type Problem, within } from "../problem.js";
import type { View } from "../widgets.js";
import { editing } from "./announce.js";
import { inside, type Options } from "./controls.js";
import { Declared } from "./declared.js";
import { ItemsControl } from "./items-control.js";
import { RowsControl } from "./rows-control.js";
import { TableBox } from "./table-box.js";
import { factorsOf } from "./table-text.js";

/** A product's factors: typed one by one, or taken from a table with a factor in each column. */
export class FactorsControl extends RowsControl {
  private table: TableBox | undefined;

  /** A job has its own word for a factor, and a few rows to show in a blank table. */
  constructor(private readonly job?: { readonly noun: string; readonly sample: string }) {
    const look = job ? { isTerse: true, placeholder: "Its values" } : { allowSpace: true };
    const controls = () => [...new Declared(FACTOR.fields).rest(), new ItemsControl(look)];
    super("factors", job?.noun ?? "factor", controls, { items: job ? [] : ["yes", "no"] });
  }

  override load(options: Options): void {
    super.load(options);
    this.table = this.job && String(options.factors) === "" ? new TableBox(this.job.sample) : undefined;
  }

  async openFile(file: File): Promise<void> {
    this.table ??= new TableBox(this.job?.sample);
    await this.table.open(file);
  }

  override save(): Options {
    const { table } = this;
    if (table && !table.isBlank)
      super.load({ factors: inside("factors", () => table.read(factorsOf)) }, Number.POSITIVE_INFINITY);
    return super.save();
  }

  /** Whoever types the factors has no use for the blank table. */
  protected override add(event: Event): void {
    this.table = undefined;
    super.add(event);
  }

  override view(problem: Problem | undefined): View {
    const { table } = this;
    const toggle = editing(() => {
      this.table = table ? undefined : new TableBox(this.job?.sample);
    });
    const button = (label: string): View =>
      html`<button type="button" class="quiet" @click=${toggle}>${label}</button>`;
    if (!table) return this.rowsView(problem, button("Paste a table"));
    const hint = `Each column is a ${this.noun}, with its values under its name.`;
    if (table.isBlank) return html`${table.view(undefined, hint)}${this.rowsView(problem, nothing)}`;
    const own = within(problem, "factors");
    return html`${table.view(own && { path: [], reason: own.reason }, hint)}${button("Edit as lists")}`;
  }
}
