// Undo works on the controls themselves, not on the spec, so that it brings back text exactly as it was typed,
// and rules that were half filled in. An undoable object's fields are copied before they are first assigned.

/** Each object that was changed, with the fields that it had before. */
type Step = Map<object, object>;

const MAX_STEPS = 200;
/** Keystrokes in one box are one step, until the typing pauses for this long. */
const PAUSE_MS = 1500;

let uncommitted: Step = new Map();

/** Only assignments are noticed, so a list in a field must be replaced, not pushed to. */
export function undoable<State extends object>(state: State): State {
  return new Proxy(state, {
    set(target, key, value): boolean {
      if (!uncommitted.has(target)) uncommitted.set(target, { ...target });
      return Reflect.set(target, key, value);
    },
  });
}

export class Undoable {
  constructor() {
    // biome-ignore lint/correctness/noConstructorReturn: this makes `this` the proxy in every subclass
    return undoable(this);
  }
}

/** Puts the step's fields back, and gives the step that would undo that. */
function restore(step: Step): Step {
  const opposite: Step = new Map([...step.keys()].map((target) => [target, { ...target }]));
  for (const [target, fields] of step) Object.assign(target, fields);
  return opposite;
}

export class UndoStack {
  readonly steps: Readonly<Record<"undo" | "redo", Step[]>> = { undo: [], redo: [] };
  private typing: { readonly box: unknown; readonly time: number } | undefined;

  /** Makes a step of all that changed since the last one. `box` is the one that was typed in, if any. */
  commit(box?: unknown): void {
    const { undo, redo } = this.steps;
    const goesOn = box && box === this.typing?.box && performance.now() - this.typing.time < PAUSE_MS;
    undo.push(new Map([...uncommitted, ...((goesOn ? undo.pop() : undefined) ?? [])]));
    if (undo.length > MAX_STEPS) undo.shift();
    redo.length = 0;
    uncommitted = new Map();
    this.typing = { box, time: performance.now() };
  }

  /** What has changed so far cannot be undone. */
  clear(): void {
    this.steps.undo.length = 0;
    this.steps.redo.length = 0;
    uncommitted = new Map();
  }

  /** Whether there was a step to take. */
  travel(way: "undo" | "redo"): boolean {
    const step = this.steps[way].pop();
    if (!step) return false;
    restore(uncommitted);
    uncommitted = new Map();
    this.steps[way === "undo" ? "redo" : "undo"].push(restore(step));
    this.typing = undefined;
    return true;
  }
}
