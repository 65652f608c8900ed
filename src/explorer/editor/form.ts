import { html } from "lit-html";
import { isPlainObject, keyOf } from "../../core/ground/values.js";
import type { Fields } from "../../options/declaration.js";
import { SPACE } from "../../options/space.js";
import type { Spec } from "../../spec/types.js";
import { JOB_EXAMPLES, tableTextOf } from "../examples.js";
import type { Job } from "../jobs.js";
import type { LinkedSpace } from "../link.js";
import { inPageWords } from "../page-words.js";
import { type Problem, within } from "../problem.js";
import { noteView, type View } from "../widgets.js";
import { type Control, Group, inside } from "./controls.js";
import { Declared } from "./declared.js";
import { FAMILIES, type Kind } from "./families.js";
import { ItemsControl } from "./items-control.js";
import { RULE_KINDS, type StoredRule } from "./rules/rule.js";
import { RulesControl, rulesIn } from "./rules/rules-control.js";

/** The controls of one kind of space, or the few of them that a job needs, and what has been typed in them. */
export class Form {
  readonly rules: RulesControl | undefined;
  private readonly group: Group;
  private readonly bare: boolean;
  private readonly fields: Fields;

  constructor(
    readonly kind: Kind,
    options: unknown = FAMILIES[kind].starter,
    readonly job?: Job,
  ) {
    this.bare = FAMILIES[kind].bare ?? false;
    const { type } = SPACE.fields[kind];
    this.fields = typeof type === "object" && "fields" in type ? type.fields : {};
    const plain = new Declared(this.fields);
    const controls = job?.controls(tableTextOf(JOB_EXAMPLES[job.id]).split("\n", 3).join("\n")) ?? [
      ...(FAMILIES[kind].controls?.(plain) ?? []),
      ...plain.rest(),
    ];
    this.rules = this.fields.where && new RulesControl(kind, job?.rules);
    this.group = new Group(this.rules ? [...controls, this.rules] : controls);
    this.group.load(this.bare ? { [kind]: options } : Object(options));
  }

  /**
   * Undefined unless a form can show all of this spec, and give it back unchanged. `rules` is the JSON of
   * a link's rules. It is passed over where it would give another space, so a link always means its spec.
   */
  static showing(spec: unknown, job?: Job, rules?: string): Form | undefined {
    const [kind] = isPlainObject(spec) ? Object.keys(spec) : [];
    if (!Object.hasOwn(FAMILIES, kind) || (job && job.kind !== kind)) return undefined;
    try {
      const options = (spec as Spec)[kind as Kind];
      const form = new Form(kind as Kind, options, job);
      if (rules) form.rules?.load(Object(options), JSON.parse(rules));
      if (job?.firstRule && form.rules?.rules.length === 0) form.rules.add(RULE_KINDS[job.firstRule]);
      if (keyOf(form.spec()) === keyOf(spec)) return form;
    } catch {
      // It has something that the controls cannot hold.
    }
    return rules ? Form.showing(spec, job) : undefined;
  }

  /** What a link needs to bring back this form, given the spec that it just gave. */
  linkTo(spec: Spec): LinkedSpace {
    const stored: StoredRule[] = this.rules?.rules.flatMap((rule) => rule.stored ?? []) ?? [];
    const isPlain = keyOf(stored) === keyOf(rulesIn(Object(spec[this.kind])));
    return {
      space: JSON.stringify(spec),
      job: this.job?.id,
      rules: isPlain ? undefined : JSON.stringify(stored),
    };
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
    const others = own.filter((note) => !this.rules?.ruleAt(note));
    return html`${this.group.view(problem && local(problem), own)}
      ${others.map(({ reason }) => noteView({ path: [], reason }))}`;
  }
}
