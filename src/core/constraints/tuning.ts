/** These choose between ways to build that give the same tuples. */
export const TUNING = {
  /** A sum goes into the graph, which is quicker to read than windows of totals, if that takes at most this many edges. */
  smallGraph: 200_000,
  /** Windows of totals are used if they take at most this many digits for each edge that they save. */
  digitsPerEdge: 30,
  /**
   * A sum with no more possible totals than this gains nothing from meeting in the middle
   * (machines/endings.ts).
   */
  smallReach: 1000,
  /** Changes the states that a diagram may take before it is a search's turn. */
  diagramStates: (usual: number): number => usual,
  /** Another order is tried only if it has at least this many fewer rules open at once than the public one. */
  leastExcess: 2,
  /** How many states the public order may take before another is tried, given that difference. */
  publicStates: (excess: number): number => Math.max(250_000, 16_000_000 / 2 ** (excess / 5)),
  allowsParts: true,
  /** If set, a count by search propagates wherever it can, or never. */
  propagates: undefined as boolean | undefined,
  /** If set, every diagram gets the general cursor, which searches with this much effort before it seeks. */
  stepEffort: undefined as number | undefined,
};
