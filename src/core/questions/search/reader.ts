import type { Finds } from "../../engines/tree/finds.js";
import type { Work } from "../../ground/work.js";
import type { ChunkReader } from "../../spaces/reading/stream.js";

/** Reads a search a few results at a time. None waits for a later one, and none is lost to a later error. */
export class FindsReader<Result> implements ChunkReader<Result> {
  private taken = 0;
  private hasEnded = false;
  private failure: { readonly error: unknown } | null = null;

  constructor(
    private readonly finds: Finds<Result>,
    private readonly limit: number,
  ) {}

  get nextRank(): bigint {
    return BigInt(this.taken);
  }

  get isDone(): boolean {
    return this.hasEnded || this.taken >= this.limit;
  }

  /** None at the end. */
  *read(most: number): Work<Result[]> {
    if (this.failure) throw this.failure.error;
    const results: Result[] = [];
    try {
      while (results.length < most && !this.isDone) {
        const { done, value } = this.finds.next();
        if (done) this.hasEnded = true;
        else if (value !== undefined) {
          results.push(value);
          this.taken++;
        } else {
          yield;
          if (results.length > 0) break;
        }
      }
    } catch (error) {
      if (results.length === 0) throw error;
      this.failure = { error };
    }
    return results;
  }
}
