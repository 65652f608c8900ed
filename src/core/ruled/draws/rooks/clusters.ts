// Pieces that share no block are swept one cluster after another. Clusters of one form, such as all the
// couples that are still untouched, give their members equal counts, so only one of each is worked out.
import { rootOf } from "../../../ground/math/union-find.js";
import type { Piece, Side } from "./pieces.js";

export interface Cluster {
  readonly pieces: readonly Piece[];
  /** For each piece, a number that it shares with all pieces that have the same place in a cluster of the same form. */
  readonly roles: readonly number[];
}

export function localSidesOf({ steps }: Piece): Side[] {
  return steps.flatMap(({ sides }) => sides.filter(({ isGlobal }) => !isGlobal));
}

export function clustersOf(pieces: readonly Piece[]): Cluster[] {
  // Union-find over the pieces.
  const parents = Int32Array.from(pieces.keys());
  const firstInBlock: number[] = [];
  for (const [index, piece] of pieces.entries()) {
    for (const { id, opposite } of localSidesOf(piece)) {
      const block = Math.min(id, opposite.id);
      firstInBlock[block] ??= index;
      parents[rootOf(parents, index)] = rootOf(parents, firstInBlock[block]);
    }
  }
  const members = new Map<number, Piece[]>();
  for (const [index, piece] of pieces.entries()) {
    const root = rootOf(parents, index);
    if (!members.get(root)?.push(piece)) members.set(root, [piece]);
  }

  const numbers = new Map<string, number>();
  const numberOf = (text: string): number => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  return Array.from(members.values(), (cluster) => {
    const forms = formsOf(cluster);
    const whole = numberOf(forms.join("|"));
    return { pieces: cluster, roles: forms.map((form) => numberOf(`${whole}=${form}`)) };
  });
}

/** Describes each piece, with the blocks numbered in the order in which they first come. */
function formsOf(cluster: readonly Piece[]): string[] {
  const numbers = new Map<Side, number>();
  const nameOf = (side: Side): string => {
    if (side.isGlobal) return `g${side.id}`;
    if (!numbers.has(side)) numbers.set(side, numbers.size).set(side.opposite, numbers.size);
    return `${side.sign}*${numbers.get(side)}${side.opposite === side ? "s" : ""}`;
  };
  return cluster.map(({ steps }) =>
    steps
      .map(({ kind, sides, mustLink }) => `${kind[0]}${mustLink ? "!" : ""}${sides.map(nameOf)}`)
      .join(" "),
  );
}
