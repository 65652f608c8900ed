// Finds one comparison between all pairs of neighbours. `a < b && b < c` is a step rule, which needs no table of
// all pairs of values. `a != b && b != c` is `maxRun: 1`, which need not tell the values apart.

import { resultTestOf } from "../../../expressions/compact.js";
import { datumOf, numberOf } from "../../../expressions/datum.js";
import { isOperation, type Term } from "../../../expressions/term.js";
import type { Vocabulary } from "../../../expressions/vocabulary.js";
import type { InputPath } from "../../../ground/errors.js";
import type { Work } from "../../../ground/work.js";
import { repeatLimit } from "../../kinds/repeat.js";
import { type Constraint, mergedFrom } from "../../problem.js";
import type { ItemReader } from "../item-reader.js";
import { readStep } from "../steps.js";

export interface Link {
  readonly term: Term;
  readonly path: InputPath;
}

/** A step's bound is rounded up to the values' unit, so a `min` of this means "more than 0". */
const LEAST = "1e-400";
const BOUNDS = { "<": { min: LEAST }, "<=": { min: 0 }, ">": { max: `-${LEAST}` }, ">=": { max: 0 } };
/** What a link says: an order, or as a number the longest run of equal values that it allows. */
type Sign = keyof typeof BOUNDS | number;

export class Chains {
  /** For each sign, the links by their first position. Several rules may say the same link. */
  private readonly chains = new Map<Sign, Map<number, Link[]>>();

  constructor(
    private readonly reader: ItemReader,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Takes a condition, and returns true, if it compares the values at neighbouring positions. */
  takes(link: Link): boolean {
    const { term } = link;
    const run = notAllEqual(term);
    const order = !run && (isOperation(term, "less") || isOperation(term, "atMost")) ? term : null;
    const sides = run ?? order?.operands ?? [];
    const positions = sides.map((side) => this.positionOf(side));
    const sorted = positions.toSorted((a, b) => a - b);
    const [first] = sorted;
    if (sides.length < 2 || sorted.some((position, i) => position !== first + i)) return false;
    if (!(order ? sides.every(hasNumbers) : this.hasPlainItems())) return false;
    const sign: Sign = order
      ? `${positions[0] === first ? "<" : ">"}${order.operator === "less" ? "" : "="}`
      : sides.length - 1;
    const links = this.chains.get(sign) ?? new Map<number, Link[]>();
    if (!links.get(first)?.push(link)) links.set(first, [link]);
    this.chains.set(sign, links);
    return true;
  }

  /** A chain over all positions becomes one constraint. The links of any other are given back as loose. */
  *finish(): Work<{ whole: Constraint[]; loose: Link[] }> {
    const whole: Constraint[] = [];
    let loose: Link[] = [];
    for (const [sign, byPosition] of this.chains) {
      const links = [...byPosition.values()].flat();
      if (byPosition.size + (typeof sign === "number" ? sign : 1) === this.vocabulary.fixedLength)
        whole.push(
          mergedFrom(
            links.map(({ path }) => path),
            typeof sign === "number"
              ? repeatLimit(sign, true, links[0].path)
              : yield* readStep(BOUNDS[sign], [...links[0].path, "check"], this.reader),
          ),
        );
      else loose = loose.concat(links);
    }
    return { whole, loose };
  }

  /** NaN unless the term is just the value at a position that all tuples have. */
  private positionOf(term: Term): number {
    const { alphabet, fixedLength } = this.vocabulary;
    if (term.kind !== "lookup" || term.results !== term.cells.values || alphabet.hasRows) return Number.NaN;
    const position = alphabet.isProduct
      ? term.cells.list
      : term.cells.length === alphabet.size
        ? term.skip
        : null;
    return position !== null && position < (fixedLength ?? 0) ? position : Number.NaN;
  }

  /** Whether this is a selection of texts, or of numbers. Of a mix, 1 and "1" are equal to a check but not to `maxRun`. */
  private hasPlainItems(): boolean {
    const { isProduct, lists } = this.vocabulary.alphabet;
    const { values } = lists[0];
    return (
      !isProduct && (values.every((value) => typeof value === "string") || values.every(Number.isFinite))
    );
  }
}

function hasNumbers(term: Term): boolean {
  return term.kind === "lookup" && term.results.every((result) => numberOf(result));
}

/** The values that a condition forbids to be all equal, as `a != b` and `distinct(a, b, c) > 1` do. */
function notAllEqual(term: Term): readonly Term[] | null {
  const distinct = resultTestOf(term, "distinct");
  if (distinct?.operands.every((_, i) => distinct.holdsFor(datumOf(i + 1)) === i > 0))
    return distinct.operands;
  return isOperation(term, "not") && isOperation(term.operands[0], "equal")
    ? term.operands[0].operands
    : null;
}
