/**
 * A seek and a rank take the same walk, which offers the choices at each position in order. A chooser takes
 * the choice that holds the rank that it seeks. Without a rank it takes the given choice, and counts the tuples before it.
 */
export class Chooser {
  /** The rank that is sought, or else 0, less the tuples that were passed over. */
  private rest: bigint;

  constructor(private readonly sought?: bigint) {
    this.rest = sought ?? 0n;
  }

  /** After a walk without a rank: the rank of the given tuple. */
  get rank(): bigint {
    return -this.rest;
  }

  /** `ways` is the number of ways to finish the tuple after this choice. */
  takes(ways: bigint, isGiven: boolean): boolean {
    if (this.sought === undefined ? isGiven : this.rest < ways) return true;
    this.rest -= ways;
    return false;
  }
}
