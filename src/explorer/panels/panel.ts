import type { Spec } from "../../spec/types.js";
import type { View } from "../widgets.js";

/** A space that the server has accepted, shuffled if the page says so. */
export interface Shown {
  readonly spec: Spec;
  readonly count: bigint;
  readonly columns: readonly string[] | null;
}

/** One of the things to do with a space. */
export interface Panel {
  readonly title: string;
  /** The space has changed, or is undefined while there is none. Work on the last one stops. */
  reset(space: Shown | undefined): void;
  /** Another panel has taken its place. */
  leave?(): void;
  view(space: Shown): View;
}
