// The inputs of a form. Each shows some of a space's options, and writes them back.
import { html, nothing } from "lit-html";
import { badInput, prefixed, quoted } from "../../core/ground/errors.js";
import { isPlainNumber, pretty, readJson } from "../json.js";
import { type Problem, within } from "../problem.js";
import { undoable } from "../undo.js";
import type { Options } from "../vocabulary.js";
import { checkbox, problemView, Select, TextBox, type TextBoxOptions, type View } from "../widgets.js";
import { readItems, writeItems } from "./item-text.js";

export type { Options };

export interface Control {
  /** The options that this control stands for. */
  readonly keys: readonly string[];
  load(options: Options): void;
  /**
   * What is blank or at its default is left out. Throws where the text cannot be read. `earlier` has what
   * the controls before this one gave, such as the items that a rule speaks of.
   */
  save(earlier?: Options): Options;
  /** The problem's path starts at the options, and may lead to another control. */
  view(problem: Problem | undefined, notes?: readonly Problem[]): View;
  /** For a control that can take a table from a file. */
  openFile?(file: File): Promise<void>;
}

export function inside<T>(key: string | number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw prefixed([key], error);
  }
}

/** Controls over one object of options. A problem that none of them owns is shown after them. */
export class Group implements Control {
  constructor(readonly controls: readonly Control[]) {}

  get keys(): readonly string[] {
    return this.controls.flatMap(({ keys }) => keys);
  }

  load(options: Options): void {
    for (const control of this.controls) control.load(options);
  }

  save(earlier: Options = {}): Options {
    const saved: Options = {};
    for (const control of this.controls) Object.assign(saved, control.save({ ...earlier, ...saved }));
    return saved;
  }

  owns(problem: Problem | undefined): boolean {
    return this.controls.some((control) =>
      control instanceof Group ? control.owns(problem) : control.keys.some((key) => key === problem?.path[0]),
    );
  }

  view(problem: Problem | undefined, notes?: readonly Problem[]): View {
    return html`<div class="fields">
      ${this.controls.map((control) => control.view(problem, notes))} ${this.owns(problem) ? nothing : problemView(problem)}
    </div>`;
  }
}

/** Controls that are folded away until they are wanted, hold something, or are at fault. */
export class Folded extends Group {
  private open = false;

  constructor(
    private readonly summary: string,
    controls: readonly Control[],
  ) {
    super(controls);
  }

  override load(options: Options): void {
    super.load(options);
    this.open = this.keys.some((key) => key in options);
  }

  override view(problem: Problem | undefined): View {
    const own = this.owns(problem) ? problem : undefined;
    if (own) this.open = true;
    const onToggle = (event: Event): void => {
      this.open = (event.target as HTMLDetailsElement).open;
    };
    return html`<details .open=${this.open} @toggle=${onToggle}><summary>${this.summary}</summary>${super.view(own)}</details>`;
  }
}

/** `read` gives undefined to leave the option out. */
function boxed(
  key: string,
  box: TextBox,
  read: (text: string) => unknown,
  write: (value: unknown) => string = String,
): Control {
  return {
    keys: [key],
    load(options): void {
      box.show(options[key] === undefined ? "" : write(options[key]));
    },
    save(): Options {
      const value = inside(key, () => read(box.text));
      return value === undefined ? {} : { [key]: value };
    },
    view: (problem) => box.view(within(problem, key)),
  };
}

export function text(key: string, label: string, options?: TextBoxOptions): Control {
  return boxed(key, new TextBox(label, options), (typed) => typed);
}

export function optionalText(key: string, label: string, options?: TextBoxOptions): Control {
  return boxed(key, new TextBox(label, options), (typed) => typed || undefined);
}

export function whole(key: string, label: string, placeholder?: string): Control {
  return boxed(key, new TextBox(label, { shape: "number", placeholder }), (typed) => {
    if (typed.trim() === "") return undefined;
    if (/^\s*-?\d{1,9}\s*$/.test(typed)) return Number(typed);
    throw badInput(`expected a whole number of up to 9 digits, found ${quoted(typed)}`);
  });
}

/** Such as "4, 3, 3". The server names any entry that is no whole number. */
export function wholes(key: string, label: string): Control {
  const read = (typed: string): unknown => (typed.trim() === "" ? undefined : readItems(typed));
  return boxed(key, new TextBox(label, { shape: "word" }), read, (list) => writeItems(list) ?? "");
}

/** A decimal or a rank. It travels as text wherever a JSON number would change it. */
export function exact(key: string, label: string, placeholder?: string): Control {
  return boxed(key, new TextBox(label, { shape: "word", placeholder }), (typed) => {
    const digits = typed.trim();
    return digits.length < 16 && isPlainNumber(digits) ? Number(digits) : digits || undefined;
  });
}

export function json(key: string, label: string, options?: TextBoxOptions): Control {
  const read = (typed: string): unknown => (typed.trim() === "" ? undefined : readJson(typed));
  return boxed(key, new TextBox(label, { shape: "code", ...options }), read, pretty);
}

/** Refuses a blank here, since the server would do so in GraphQL's words. */
export function needed(control: Control): Control {
  const [key] = control.keys;
  return {
    ...control,
    save(): Options {
      const options = control.save();
      if (key in options) return options;
      throw badInput("this cannot be left blank", [key]);
    },
  };
}

/** While the control is blank, the spec has these options in its place. */
export function unlessBlank(control: Control, otherwise: Options): Control {
  return {
    ...control,
    save: () => [control.save(), otherwise].find((options) => Object.keys(options).length > 0) ?? {},
  };
}

export function flag(key: string, label: string, byDefault = false): Control {
  // Undefined unless the spec states it, so that a stated default comes back as it was.
  const state = undoable({ stated: undefined as boolean | undefined });
  const set = (checked: boolean): void => {
    state.stated = checked === byDefault ? undefined : checked;
  };
  return {
    keys: [key],
    load(options): void {
      state.stated = key in options ? Boolean(options[key]) : undefined;
    },
    save: () => (state.stated === undefined ? {} : { [key]: state.stated }),
    view: (problem) =>
      html`${checkbox(label, state.stated ?? byDefault, set)}${problemView(within(problem, key))}`,
  };
}

/** A list of some of these values, with a checkbox for each. `labels` is by value. */
export function flags(key: string, labels: Record<string, string>): Control {
  const boxes = new Group(Object.entries(labels).map(([value, label]) => flag(value, label)));
  return {
    keys: [key],
    load: (options) =>
      boxes.load(Object.fromEntries([options[key] ?? []].flat().map((value) => [value, true]))),
    save(): Options {
      const ticked = Object.keys(boxes.save());
      return ticked.length > 0 ? { [key]: ticked } : {};
    },
    view: (problem) => boxes.view(within(problem, key)),
  };
}

export function choice(
  key: string,
  label: string,
  choices: Record<string, string>,
  byDefault: string,
): Control {
  const select = new Select(label, choices, byDefault);
  let stated = false;
  return {
    keys: [key],
    load(options): void {
      stated = key in options;
      select.value = Object.keys(choices).find((value) => value === options[key]) ?? byDefault;
    },
    save: () => (select.value === byDefault && !stated ? {} : { [key]: select.value }),
    view: (problem) => html`${select.view()}${problemView(within(problem, key))}`,
  };
}
