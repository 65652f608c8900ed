// Makes a row valid again after a move has written some cells, by the cheapest changes to its other cells: if the move
// sets "browser" to safari, the repair may set "os" to mac. This is depth-first branch and bound on the graph, which
// tries the row's own symbols first and remembers each node's result. A row that is still valid costs one walk.
import { END, PART } from "../../graph/graph.js";
import { BRANCH, type RowGraph } from "./row-graph.js";

const FREE = -1;
const NO_COLUMN = -1;
const UNSOLVED = -1;
/** A repair that would take longer, or nest deeper, settles for what it has found. */
const MAX_COST = 100_000;
const MAX_DEPTH = 1500;

/** The row to mend. */
export interface Draft {
  symbolAt(column: number): number;
  /** A positive integer. For a cell that must stay, it is at least as high as any bound. */
  priceOfChange(column: number): number;
}

export class Repairer {
  /** Work done by the last repair. */
  cost = 0;
  /** For each column, the independent part that holds it; FREE if any of its symbols fits any row. */
  private readonly partOf: Int32Array;
  /** For each node: the last repair that saw it, its price then (or a lower bound), and the edge that gave that price. */
  private readonly seenIn: Int32Array;
  private readonly prices: Int32Array;
  private readonly choices: Int32Array;
  private repairs = 0;

  constructor(
    private readonly rows: RowGraph,
    private readonly draft: Draft,
  ) {
    this.partOf = partsOf(rows);
    this.seenIn = new Int32Array(rows.graph.nodes);
    this.prices = new Int32Array(rows.graph.nodes);
    this.choices = new Int32Array(rows.graph.nodes);
  }

  /** The price of mending a draft that was valid before these columns changed; `bound` if it is no lower. */
  price(changed: readonly number[], bound: number): number {
    this.repairs++;
    this.cost = 0;
    let price = 0;
    for (let i = 0; i < changed.length; i++) {
      const part = this.partOf[changed[i]];
      if (part === FREE || this.seenIn[part] === this.repairs) continue;
      const more = this.solve(part, bound - price, 0);
      if (more >= bound - price) return bound;
      price += more;
    }
    return price;
  }

  /** The new symbols of the repair that was last priced. */
  changes(changed: readonly number[]): number[] {
    const symbols: number[] = [];
    for (const column of changed) if (this.partOf[column] !== FREE) this.follow(this.partOf[column], symbols);
    return symbols;
  }

  /** The least price of finishing from this node, if it is below the bound; otherwise the bound or more. */
  private solve(node: number, bound: number, depth: number): number {
    if (node === END) return 0;
    const { prices, choices, draft } = this;
    if (this.seenIn[node] === this.repairs && (choices[node] !== UNSOLVED || prices[node] >= bound))
      return prices[node];
    if (this.cost > MAX_COST || depth > MAX_DEPTH) return bound;
    const { columnOf, graph } = this.rows;
    const { firstEdge, labels, targets } = graph;
    const first = firstEdge[node];
    const end = firstEdge[node + 1];
    let least = bound;
    let choice = UNSOLVED;
    this.cost += 12 + end - first;

    if (labels[first] === PART) {
      least = 0;
      for (let edge = first; edge < end && least < bound; edge++) {
        const price = this.solve(targets[edge], bound - least, depth + 1);
        least = price < bound - least ? least + price : bound;
      }
      if (least < bound) choice = first;
    } else {
      const column = labels[first] < 0 ? NO_COLUMN : columnOf[labels[first]];
      const own = column === NO_COLUMN ? BRANCH : draft.symbolAt(column);
      for (let edge = first; edge < end && least > 0; edge++) {
        if (labels[edge] !== own) continue;
        const price = this.solve(targets[edge], least, depth + 1);
        if (price >= least) continue;
        least = price;
        choice = edge;
      }
      const change = least === 0 || column === NO_COLUMN ? least : draft.priceOfChange(column);
      for (let edge = first; edge < end && change < least; edge++) {
        if (labels[edge] === own) continue;
        const price = this.solve(targets[edge], least - change, depth + 1);
        if (price >= least - change) continue;
        least = change + price;
        choice = edge;
      }
    }
    this.seenIn[node] = this.repairs;
    prices[node] = least;
    choices[node] = choice;
    return least;
  }

  private follow(node: number, symbols: number[]): void {
    if (node === END || this.prices[node] === 0) return;
    const { firstEdge, labels, targets } = this.rows.graph;
    const edge = this.choices[node];
    if (labels[edge] >= 0) symbols.push(labels[edge]);
    const end = labels[edge] === PART ? firstEdge[node + 1] : edge + 1;
    for (let part = edge; part < end; part++) this.follow(targets[part], symbols);
  }
}

function partsOf({ columns, starts, columnOf, graph }: RowGraph): Int32Array {
  const { firstEdge, labels, targets } = graph;
  const partOf = new Int32Array(columns).fill(FREE);
  const open = [{ node: graph.roots[0], part: FREE }];
  for (let next = open.pop(); next; next = open.pop()) {
    const { node } = next;
    if (node === END) continue;
    const [first, end] = [firstEdge[node], firstEdge[node + 1]];
    const label = labels[first];
    if (label === PART) {
      for (let edge = first; edge < end; edge++) open.push({ node: targets[edge], part: next.part });
      continue;
    }
    // Before the first choice that matters, a column whose symbols all lead to the same node is free.
    const isFree =
      next.part === FREE &&
      label >= 0 &&
      end - first === starts[columnOf[label] + 1] - starts[columnOf[label]] &&
      targets
        .subarray(first, end)
        .every((target, i) => target === targets[first] && labels[first + i] === label + i);
    const part = isFree || next.part !== FREE ? next.part : node;
    if (label >= 0) partOf[columnOf[label]] = part;
    open.push({ node: targets[first], part });
  }
  return partOf;
}
