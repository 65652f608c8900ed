import type { Cursor, Layout } from "../source.js";

/** A cursor that shows another's tuple, and differs only in how it steps. */
export abstract class RelayCursor implements Cursor {
  constructor(protected inner: Cursor) {}

  get values(): readonly unknown[] {
    return this.inner.values;
  }

  get layout(): Layout {
    return this.inner.layout;
  }

  copy(): unknown[] {
    return this.inner.copy();
  }

  abstract next(): number;
}
