// The memory that operations in progress hold between them: requests, spaces and unsent responses.
import { limitExceeded } from "../../core/errors.js";
import type { OpenSpace } from "../../spec/open.js";

/** Small holders may overdraw the pool by a share of it, so that large ones cannot lock them out. */
const SMALL_HOLDING = 256 * 1024;
const OVERDRAFT = 0.25;

/** The text, its strings and their copies in a canonical spec; a list or an object; any other value. */
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_CONTAINER = 64;
const BYTES_PER_VALUE = 24;

/** About the memory that a request's JSON takes while its operation runs. */
export function memoryOfJson(characters: number, values: number, containers: number): number {
  return characters * BYTES_PER_CHARACTER + values * BYTES_PER_VALUE + containers * BYTES_PER_CONTAINER;
}

export class MemoryPool {
  bytes = 0;
  /** By canonical spec. A space in use stays alive even when the cache has dropped it. */
  readonly spaces = new Map<string, { readonly space: OpenSpace; holders: number }>();

  constructor(readonly maxBytes: number) {}
}

/** One holder's share of the pool. */
export class Lease {
  /** Not counting spaces, which are shared. */
  private ownBytes = 0;
  private spaceBytes = 0;
  private readonly spaces = new Set<OpenSpace>();

  constructor(private readonly pool: MemoryPool) {}

  grow(bytes: number): void {
    this.admit(bytes);
    this.ownBytes += bytes;
  }

  shrink(bytes: number): void {
    const freed = Math.min(bytes, this.ownBytes);
    this.ownBytes -= freed;
    this.pool.bytes -= freed;
  }

  /** Returns the copy of this space that all its holders share. */
  keep(given: OpenSpace): OpenSpace {
    let held = this.pool.spaces.get(given.json);
    if (!held) {
      this.admit(given.bytes);
      this.spaceBytes += given.bytes;
      held = { space: given, holders: 0 };
      this.pool.spaces.set(given.json, held);
    }
    if (!this.spaces.has(held.space)) held.holders++;
    this.spaces.add(held.space);
    return held.space;
  }

  release(): void {
    this.shrink(this.ownBytes);
    for (const { json, bytes } of this.spaces) {
      const held = this.pool.spaces.get(json);
      if (!held || --held.holders > 0) continue;
      this.pool.spaces.delete(json);
      this.pool.bytes -= bytes;
    }
    this.spaces.clear();
    this.spaceBytes = 0;
  }

  private admit(bytes: number): void {
    const { pool } = this;
    const isSmall = this.ownBytes + this.spaceBytes + bytes <= SMALL_HOLDING;
    if (pool.bytes + bytes > pool.maxBytes * (isSmall ? 1 + OVERDRAFT : 1)) {
      const found = "the operations in progress hold too much memory, so try again later or ask for less";
      throw limitExceeded("maxHeldBytes", pool.maxBytes, found);
    }
    pool.bytes += bytes;
  }
}
