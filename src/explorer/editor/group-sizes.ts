import { html, nothing } from "lit-html";
import type { Problem } from "../problem.js";
import { undoable } from "../undo.js";
import { itemsIn } from "../vocabulary.js";
import { checkbox, type View } from "../widgets.js";
import { Group, type Options } from "./controls.js";

/** 11 people in 3 groups are 3 or 4 to a group. Undefined until both numbers are known. */
function evenSizes(options: Options): Options | undefined {
  const size = itemsIn(options).length / Number(options.count);
  return size >= 1 && Number.isFinite(size)
    ? { minSize: Math.floor(size), maxSize: Math.ceil(size) }
    : undefined;
}

/** Bounds on the size of a group, which can follow the number of items and groups. */
export class GroupSizes extends Group {
  private readonly state = undoable({ isEven: false });

  override load(options: Options): void {
    super.load(options);
    const even = evenSizes(options);
    this.state.isEven =
      (even !== undefined || itemsIn(options).length === 0) &&
      this.keys.every((key) => options[key] === even?.[key]);
    if (this.state.isEven) super.load({});
  }

  override save(earlier: Options = {}): Options {
    return this.state.isEven ? (evenSizes(earlier) ?? {}) : super.save();
  }

  override owns(problem: Problem | undefined): boolean {
    return !this.state.isEven && super.owns(problem);
  }

  override view(problem: Problem | undefined): View {
    const box = checkbox("Even sizes", this.state.isEven, (on) => {
      this.state.isEven = on;
    });
    return html`${box}${this.state.isEven ? nothing : super.view(this.owns(problem) ? problem : undefined)}`;
  }
}
