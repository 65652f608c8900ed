// `fills` asks for a matching of conditions to positions. By Hall's theorem there is one exactly if, for
// each set of conditions, at least as many values meet one of them as the set has members. So
// `fills(cooks, drives)` is `count(cooks) >= 1 && count(drives) >= 1 && count(cooks || drives) >= 2`.
import type { Meter } from "../ground/meter.js";
import { charge, type Work } from "../ground/work.js";

/** At least `least` values must meet one or more of these conditions, which are given by index. */
export interface Demand {
  readonly conditions: readonly number[];
  readonly least: number;
}

/** Each demand becomes a constraint, so beyond this many a matching for each tuple is quicker. */
const MOST_DEMANDS = 300;

/**
 * `meets[condition][item]` says which items meet which condition. A set of conditions that falls into two
 * with no item in common is implied by those, so only connected sets are listed. Null if there are too many.
 */
export function* demandsOf(meets: readonly (readonly boolean[])[], meter: Meter): Work<Demand[] | null> {
  const itemsOf = meets.map((row) => BigInt(`0b0${row.map(Number).join("")}`));
  const unions = new Map(itemsOf.map((items, condition) => [items, [condition]]));
  const demands: Demand[] = [];
  for (const [union, conditions] of unions) {
    if (unions.size > MOST_DEMANDS) return null;
    demands.push({ conditions, least: itemsOf.filter((items) => (items | union) === union).length });
    for (const [condition, items] of itemsOf.entries())
      if ((items & union) !== 0n && !unions.has(items | union))
        unions.set(items | union, [...conditions, condition]);
    if (meter.due(meets.length * (10 + meets[0].length / 16))) yield;
  }
  return demands;
}

/** Whether each condition can have a position of its own, given `meets[condition][position]`. Kuhn's algorithm. */
export function canFill(meets: readonly (readonly boolean[])[]): boolean {
  const holders = new Map<number, number>();
  function place(condition: number, tried: Set<number>): boolean {
    charge(meets[condition].length);
    return meets[condition].some((isMet, position) => {
      if (!isMet || tried.has(position)) return false;
      const holder = holders.get(position);
      tried.add(position);
      if (holder !== undefined && !place(holder, tried)) return false;
      holders.set(position, condition);
      return true;
    });
  }
  return meets.every((_, condition) => place(condition, new Set()));
}
