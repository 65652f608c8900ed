// An LRU cache of built spaces, bounded by bytes, so that paging does not build a graph again. Requests for
// the same space share one build: each runs it in its own time slices, so it stops when the last one leaves.
import { EverywayError } from "../core/ground/errors.js";
import type { Note } from "../core/ground/notes.js";
import type { Work } from "../core/ground/work.js";
import type { Source } from "../core/spaces/source.js";

export interface Built {
  readonly source: Source;
  readonly states: number;
  readonly notes?: readonly Note[];
  /** About the memory that it holds. */
  readonly bytes: number;
}

export interface CacheStats {
  readonly bytes: number;
  readonly entries: number;
  readonly hits: number;
  readonly misses: number;
  readonly evictions: number;
  readonly building: number;
}

interface Build {
  readonly key: string;
  readonly work: Work<Built>;
  waiters: number;
  outcome?: "dropped" | { readonly built: Built } | { readonly error: unknown };
}

/** One cache serves one set of limits. */
export class SpaceCache {
  /** The least recently used come first. */
  private readonly entries = new Map<string, Built>();
  private readonly builds = new Map<string, Build>();
  private readonly counts = { bytes: 0, hits: 0, misses: 0, evictions: 0 };

  constructor(private readonly maxBytes: number) {}

  get stats(): CacheStats {
    return { ...this.counts, entries: this.entries.size, building: this.builds.size };
  }

  /** `start` is called only if the space is neither held nor being built. */
  *obtain(key: string, start: () => Work<Built>): Work<Built> {
    const held = this.entries.get(key);
    if (held) {
      this.counts.hits++;
      this.entries.delete(key);
      this.entries.set(key, held);
      return held;
    }
    const build = this.builds.get(key) ?? { key, work: start(), waiters: 0 };
    if (build.waiters++ === 0) this.counts.misses++;
    this.builds.set(key, build);
    try {
      for (;;) {
        if (build.outcome === "dropped") return yield* this.obtain(key, start);
        if (!build.outcome) this.advance(build);
        if (build.outcome && "error" in build.outcome) throw build.outcome.error;
        if (build.outcome) return build.outcome.built;
        yield;
      }
    } finally {
      if (--build.waiters === 0 && !build.outcome) this.builds.delete(key);
    }
  }

  private advance(build: Build): void {
    try {
      const step = build.work.next();
      if (!step.done) return;
      build.outcome = { built: step.value };
      this.store(build.key, step.value);
    } catch (error) {
      // A fault in the spec is every waiter's. Any other error ends only the request that met it.
      build.outcome = error instanceof EverywayError ? { error } : "dropped";
      throw error;
    } finally {
      if (build.outcome) this.builds.delete(build.key);
    }
  }

  private store(key: string, built: Built): void {
    if (built.bytes > this.maxBytes) return;
    this.entries.set(key, built);
    this.counts.bytes += built.bytes;
    for (const [oldest, { bytes }] of this.entries) {
      if (this.counts.bytes <= this.maxBytes) break;
      this.entries.delete(oldest);
      this.counts.bytes -= bytes;
      this.counts.evictions++;
    }
  }
}
