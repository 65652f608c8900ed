// Counts the conflicts that a tuple meets in full, as its labels come and go. A label touches only the
// conditions that name it.
import type { Work } from "../../work.js";
import type { Problem } from "../path-family.js";

const ANYWHERE = -1;
/** About what an entry of `byLabel` takes, and a condition. */
const BYTES_PER_MENTION = 16;
const BYTES_PER_CONDITION = 80;

interface Watch {
  readonly conflict: { unmet: number };
  readonly position: number;
  /** What the first hit adds to the conflict's unmet conditions. */
  readonly effect: number;
  hits: number;
}

export class ConflictIndex {
  /** How many conflicts have all their conditions met. */
  broken = 0;
  /** The most conditions that name one label. */
  mostMentions = 0;

  private constructor(private readonly byLabel: readonly (Watch[] | undefined)[]) {}

  static *of({ alphabet, constraints, meter }: Problem): Work<ConflictIndex> {
    const byLabel = new Array<Watch[] | undefined>(constraints.conflicts.length > 0 ? alphabet.size : 0);
    const index = new ConflictIndex(byLabel);
    for (const { conditions } of constraints.conflicts) {
      const conflict = { unmet: conditions.filter(({ isWanted }) => isWanted).length };
      if (conflict.unmet === 0) index.broken++;
      for (const { labels, isWanted, position } of conditions) {
        const watch = { conflict, position: position ?? ANYWHERE, effect: isWanted ? -1 : 1, hits: 0 };
        meter.hold(BYTES_PER_CONDITION);
        for (let at = labels.values.indexOf(1); at >= 0; at = labels.values.indexOf(1, at + 1)) {
          meter.hold(BYTES_PER_MENTION);
          byLabel[labels.first + at] ??= [];
          index.mostMentions = Math.max(index.mostMentions, byLabel[labels.first + at]?.push(watch) ?? 0);
          if (meter.due(5)) yield;
        }
        if (meter.due(10 + (labels.values.length >> 3))) yield;
      }
    }
    return index;
  }

  /** The label comes to this position, or with -1 leaves it. */
  count(label: number, position: number, change: 1 | -1): void {
    const watches = this.mostMentions > 0 ? this.byLabel[label] : undefined;
    if (watches === undefined) return;
    for (let i = 0; i < watches.length; i++) {
      const watch = watches[i];
      if (watch.position !== ANYWHERE && watch.position !== position) continue;
      watch.hits += change;
      if (watch.hits !== (change > 0 ? 1 : 0)) continue;
      const { conflict } = watch;
      if (conflict.unmet === 0) this.broken--;
      conflict.unmet += change * watch.effect;
      if (conflict.unmet === 0) this.broken++;
    }
  }
}
