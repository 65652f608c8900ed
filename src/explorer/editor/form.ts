import { isPlainObject, keyOf } from "../../core/values.js";
import type { Spec } from "../../spec/types.js";
import { type Problem, within } from "../problem.js";
import type { View } from "../widgets.js";
import { Group, inside } from "./controls.js";
import { FAMILIES, type Kind } from "./families.js";
import { ItemsControl } from "./items-control.js";

/** The controls of one kind of space, and what has been typed in them. */
export class Form {
  private readonly group: Group;
  private readonly bare: boolean;

  constructor(
    readonly kind: Kind,
    options: unknown = FAMILIES[kind].starter,
  ) {
    this.bare = FAMILIES[kind].bare ?? false;
    this.group = new Group(FAMILIES[kind].controls());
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

  spec(): Spec {
    return this.bare ? this.group.save() : { [this.kind]: inside(this.kind, () => this.group.save()) };
  }

  view(problem: Problem | undefined): View {
    return this.group.view(this.bare ? problem : (within(problem, this.kind) ?? problem));
  }
}
