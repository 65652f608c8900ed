// `a < b && b < c` over all positions is a step rule, which needs no table of all pairs of values.

import { numberOf } from "../../../expressions/datum.js";
import { isOperation, type Term } from "../../../expressions/term.js";
import type { Vocabulary } from "../../../expressions/vocabulary.js";
import type { InputPath } from "../../../ground/errors.js";
import type { Work } from "../../../ground/work.js";
import { mergedFrom } from "../../problem.js";
import type { ItemReader } from "../item-reader.js";
import { readStep, type Step } from "../steps.js";

export interface Link {
  readonly term: Term;
  readonly path: InputPath;
}

/** A step's bound is rounded up to the values' unit, so a `min` of this means "more than 0". */
const LEAST = "1e-400";
const BOUNDS = { "<": { min: LEAST }, "<=": { min: 0 }, ">": { max: `-${LEAST}` }, ">=": { max: 0 } };
type Sign = keyof typeof BOUNDS;

export class Chains {
  /** For each sign, the links by their first position. Several rules may say the same link. */
  private readonly chains = new Map<Sign, Map<number, Link[]>>();

  constructor(
    private readonly reader: ItemReader,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Takes a condition, and returns true, if it compares the numbers at two neighbouring positions. */
  takes(link: Link): boolean {
    const { term } = link;
    if (!isOperation(term, "less") && !isOperation(term, "atMost")) return false;
    const [low, high] = term.operands.map((side) => this.positionOf(side));
    if (Math.abs(high - low) !== 1) return false;
    const sign: Sign = `${low < high ? "<" : ">"}${term.operator === "less" ? "" : "="}`;
    const links = this.chains.get(sign) ?? new Map<number, Link[]>();
    const first = Math.min(low, high);
    if (!links.get(first)?.push(link)) links.set(first, [link]);
    this.chains.set(sign, links);
    return true;
  }

  /** A chain over all positions becomes a step. The links of any other are given back as loose. */
  *finish(): Work<{ steps: Step[]; loose: Link[] }> {
    const steps: Step[] = [];
    let loose: Link[] = [];
    for (const [sign, byPosition] of this.chains) {
      const links = [...byPosition.values()].flat();
      if (byPosition.size + 1 === this.vocabulary.fixedLength)
        steps.push(
          mergedFrom(
            links.map(({ path }) => path),
            yield* readStep(BOUNDS[sign], [...links[0].path, "check"], this.reader),
          ),
        );
      else loose = loose.concat(links);
    }
    return { steps, loose };
  }

  /** NaN unless the term is just the number at a position that all tuples have. */
  private positionOf(term: Term): number {
    const { alphabet, fixedLength } = this.vocabulary;
    if (term.kind !== "lookup" || term.results !== term.cells.values || alphabet.hasRows) return Number.NaN;
    const position = alphabet.isProduct
      ? term.cells.list
      : term.cells.length === alphabet.size
        ? term.skip
        : null;
    if (position === null || position >= (fixedLength ?? 0)) return Number.NaN;
    return term.results.every((result) => numberOf(result)) ? position : Number.NaN;
  }
}
