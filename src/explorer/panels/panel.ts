import type { Spec } from "../../spec/types.js";
import type { Layout } from "../layout.js";
import type { View } from "../widgets.js";

/** A space that the server has accepted. */
export interface Accepted {
  /** As the editor has it. */
  readonly of: Spec;
  /** Shuffled, if the page says so. */
  readonly spec: Spec;
  /** Undefined where the rules are too intricate to count it, or while `isCounting`. It can still be searched. */
  readonly count: bigint | undefined;
  readonly isCounting?: true;
  readonly layout: Layout;
}

export interface Shown extends Accepted {
  readonly count: bigint;
}

export const isCounted = (space: Accepted): space is Shown => space.count !== undefined;

/** One of the things to do with a space. */
export interface Panel<Space extends Accepted = Shown> {
  readonly title: string;
  /** Names a question in a link. The panels without one list the space, in its order or shuffled. */
  readonly id?: string;
  /** What else a link holds for it. */
  settings?: Readonly<Record<string, string>>;
  /** Its settings, unless it is opened by a link. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** Whether it is offered for this space. The methods below get no other. */
  suits(space: Accepted): boolean;
  /** The space has changed, or is undefined while there is none. Work on the last one stops. */
  reset?(space: Space | undefined): void;
  /** It has come into view, or is in view for a new space. */
  enter?(space: Space): void;
  /** Another panel has taken its place. */
  leave?(): void;
  view(space: Space): View;
}
