import { html } from "lit-html";
import { isPlainObject, keyOf } from "../../core/ground/values.js";
import type { Fields } from "../../options/declaration.js";
import { SPACE } from "../../options/space.js";
import type { Spec } from "../../spec/types.js";
import { inPageWords } from "../page-words.js";
import { type Problem, sentenceOf, within } from "../problem.js";
import type { View } from "../widgets.js";
import { type Control, Group, inside } from "./controls.js";
import { Declared } from "./declared.js";
import { FAMILIES, type Kind } from "./families.js";
import { ItemsControl } from "./items-control.js";
import { RulesControl } from "./rules/rules-control.js";

/** The controls of one kind of space, and what has been typed in them. */
export class Form {
  private readonly group: Group;
  private readonly bare: boolean;
  private readonly fields: Fields;

  constructor(
    readonly kind: Kind,
    options: unknown = FAMILIES[kind].starter,
  ) {
    this.bare = FAMILIES[kind].bare ?? false;
    const { type } = SPACE.fields[kind];
    this.fields = typeof type === "object" && "fields" in type ? type.fields : {};
    const plain = new Declared(this.fields);
    const placed = FAMILIES[kind].controls?.(plain) ?? [];
    this.group = new Group([
      ...placed,
      ...plain.rest(),
      ...(this.fields.where ? [new RulesControl(kind)] : []),
    ]);
    this.group.load(this.bare ? { [kind]: options } : Object(options));
  }

  /** Undefined unless a form can show all of this spec, and give it back unchanged. */
  static showing(spec: unknown): Form | undefined {
    const [kind] = isPlainObject(spec) ? Object.keys(spec) : [];
    if (!Object.hasOwn(FAMILIES, kind)) return undefined;
    try {
      const form = new Form(kind as Kind, (spec as Spec)[kind as Kind]);
      return keyOf(form.spec()) === keyOf(spec) ? form : undefined;
    } catch {
      return undefined;
    }
  }

  /** The form's one list of items, if it has one. */
  get items(): ItemsControl | undefined {
    return this.group.controls.find((control) => control instanceof ItemsControl);
  }

  /** The control that a dropped file goes to. */
  get fileTaker(): Control | undefined {
    return this.group.controls.find((control) => control.openFile);
  }

  spec(): Spec {
    return this.bare ? this.group.save() : { [this.kind]: inside(this.kind, () => this.group.save()) };
  }

  view(problem: Problem | undefined, notes: readonly Problem[]): View {
    const local = (remark: Problem): Problem =>
      inPageWords(this.bare ? remark : (within(remark, this.kind) ?? remark), this.fields);
    const own = notes.map(local);
    const others = own.filter(({ path }) => path[0] !== "where" || typeof path[1] !== "number");
    return html`${this.group.view(problem && local(problem), own)}
      ${others.map(({ reason }) => html`<p class="remark" role="note">${sentenceOf({ path: [], reason })}</p>`)}`;
  }
}
