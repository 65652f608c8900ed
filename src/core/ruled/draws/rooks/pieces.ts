// Cuts what is left of the board into steps for the sweep. A step decides one row or one column: it stays free, or it
// gets a rook in one of the blocks that it lies in. A rook is called a link, since it joins a row's step to a column's.
// With NO_SWAPS a person also has a step as a whole, whose link to another such step stands for their swap.
import { type Chains, NOBODY } from "../board.js";
import type { Block, Blocks } from "./blocks.js";

/** One side of a block. A link joins a step on this side with a step on the opposite one. */
export interface Side {
  /** From 1 up. */
  readonly id: number;
  opposite: Side;
  readonly sign: number;
  /** How many rows a link fills. */
  readonly rows: number;
  /** The block spans everyone, so sharing it does not put two pieces into one cluster. */
  readonly isGlobal: boolean;
}

export interface Step {
  readonly kind: "row" | "column" | "whole";
  readonly sides: Side[];
  /** It may not stay free. */
  readonly mustLink: boolean;
}

/** Steps that the sweep takes together: a lone row or column, a chain's two open ends, or all three steps of a person. */
export interface Piece {
  readonly steps: readonly Step[];
  /** Whose column it holds, or NOBODY. */
  readonly receiver: number;
}

export interface Pieces {
  readonly pieces: readonly Piece[];
  /** The caller adds these sides to each possible receiver: one links it to the giver's row, and one swaps the two. */
  readonly drawn: Side;
  readonly swapped: Side;
}

/** The giver's row is linked with one receiver in every placement, which tells the receivers' counts apart. */
export function piecesOf(
  chains: Chains,
  giver: number,
  { barred, cells, isConfined, pairs }: Blocks,
): Pieces {
  const { receiverOf, giverOf, board } = chains;
  const stepsOf = (kind: Step["kind"], isOpen: (person: number) => boolean): (Step | undefined)[] =>
    Array.from(receiverOf, (_, person) => {
      const mustLink = kind === "row" && (person === giver || isConfined[person] === 1);
      return isOpen(person) ? { kind, sides: [], mustLink } : undefined;
    });
  const rows = stepsOf("row", (person) => receiverOf[person] === NOBODY);
  const columns = stepsOf("column", (person) => giverOf[person] === NOBODY);
  const wholes = stepsOf(
    "whole",
    (person) => board.loops === "NO_SWAPS" && !!rows[person] && !!columns[person],
  );

  let sides = 0;
  const sidesOf = (sign: number, filled: number, isGlobal: boolean, isTwoSided: boolean): Side => {
    const side = { id: ++sides, sign, rows: filled, isGlobal } as Side;
    side.opposite = isTwoSided ? { ...side, id: ++sides, opposite: side } : side;
    return side;
  };
  const add = ({ ones, others, sign }: Block, isPair: boolean, isGlobal = false): void => {
    const near = ones.flatMap((one) => (one === giver ? [] : ((isPair ? wholes : rows)[one] ?? [])));
    const far = others?.flatMap((other) =>
      isPair && other === giver ? [] : ((isPair ? wholes : columns)[other] ?? []),
    );
    if (far ? near.length === 0 || far.length === 0 : near.length < 2) return;
    const side = sidesOf(sign, isPair ? 2 : 1, isGlobal, !!far);
    for (const step of near) step.sides.push(side);
    for (const step of far ?? []) step.sides.push(side.opposite);
  };

  for (const block of cells) add(block, false);
  if (board.loops === "NO_SWAPS") {
    // Swaps are taken away for any two people, and given back for the pairs that had none to take away.
    add({ ones: [...wholes.keys()], others: null, sign: -1 }, true, true);
    for (const block of pairs) add(block, true);
    for (const [person, from] of giverOf.entries())
      if (from !== NOBODY && !barred[person * board.size + from])
        add({ ones: [person], others: [from], sign: -1 }, false);
  }
  const [draws, swaps] = [sidesOf(1, 1, true, true), sidesOf(-1, 2, true, true)];
  rows[giver]?.sides.push(draws);
  wholes[giver]?.sides.push(swaps);

  const pieces: Piece[] = [];
  const lone = (person: number): boolean => board.loops !== "SINGLE" && !wholes[person];
  for (const [person, row] of rows.entries())
    if (row && lone(person)) pieces.push({ steps: [row], receiver: NOBODY });
  for (const [person, column] of columns.entries()) {
    if (!column) continue;
    const row = lone(person) ? undefined : rows[chains.lastOf[person]];
    pieces.push({ steps: [wholes[person], column, row].filter((step) => !!step), receiver: person });
  }
  return { pieces, drawn: draws.opposite, swapped: swaps.opposite };
}
