import type { Finds } from "../../engines/tree/finds.js";
import { due, type Work } from "../../ground/work.js";
import type { ChunkReader } from "../../spaces/reading/stream.js";

const SKIP_COST = 50;

/** Reads a search a few results at a time. None waits for a later one, and none is lost to a later error. */
export class FindsReader<Result> implements ChunkReader<Result> {
  private taken = 0;
  private hasEnded = false;
  private failure: { readonly error: unknown } | null = null;

  /** Of the first `limit` results, it leaves out those before `from`, and calls `onSkip` for each. */
  constructor(
    private readonly finds: Finds<Result>,
    private readonly limit: number,
    private readonly from = 0,
    private readonly onSkip?: (skipped: number) => void,
  ) {}

  get nextRank(): bigint {
    return BigInt(Math.max(this.from, this.taken));
  }

  get isDone(): boolean {
    return this.hasEnded || Math.max(this.from, this.taken) >= this.limit;
  }

  /** Returns no results only once the search has ended. */
  *read(most: number): Work<Result[]> {
    if (this.failure) throw this.failure.error;
    const results: Result[] = [];
    try {
      while (results.length < most && !this.isDone) {
        const { done, value } = this.finds.next();
        if (done) this.hasEnded = true;
        else if (value === undefined) {
          yield;
          if (results.length > 0) break;
        } else if (this.taken++ >= this.from) results.push(value);
        else {
          this.onSkip?.(this.taken);
          if (due(SKIP_COST)) yield;
        }
      }
    } catch (error) {
      if (results.length === 0) throw error;
      this.failure = { error };
    }
    return results;
  }
}
