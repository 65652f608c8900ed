export interface Edge {
  /** The code points from `first` up to but not including `end`. */
  readonly first: number;
  end: number;
  readonly to: DfaState;
}

export class DfaState {
  /** Ascending. */
  readonly edges: Edge[] = [];
  accepts = false;
  /** `ways[length - shortest]` strings of that length lead from here to acceptance; undefined for none. */
  readonly ways: (bigint | undefined)[] = [];
  shortest = 0;

  constructor(
    readonly id: number,
    /** The length of the shortest string that leads here. */
    readonly depth: number,
  ) {}

  waysOf(length: number): bigint | undefined {
    return length < this.shortest ? undefined : this.ways[length - this.shortest];
  }
}
