// The memory that operations in progress hold between them: requests, spaces and unsent responses.
import { limitExceeded } from "../../core/ground/errors.js";
import type { OpenSpace } from "../../spec/open.js";

/** Holders of up to 256 KiB may overdraw a pool by a quarter, so that large ones cannot lock them out. */
const SMALL_HOLDING = 256 * 1024;
const OVERDRAFT = 0.25;

/** A character is held several times: in the request's text, a parsed string and the canonical spec. */
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_CONTAINER = 64;
const BYTES_PER_VALUE = 24;

/** About the memory that a request's JSON takes while its operation runs. */
export function memoryOfJson(characters: number, values: number, containers: number): number {
  return characters * BYTES_PER_CHARACTER + values * BYTES_PER_VALUE + containers * BYTES_PER_CONTAINER;
}

/** The server's memory, or one client's quota of it. */
export class MemoryPool {
  bytes = 0;
  /** What work holds while it runs. It makes costly work wait, and takes no room from requests and responses. */
  workingBytes = 0;
  /** The operations that hold much of that, or wait to, the oldest first. */
  readonly costly = new Set<object>();
  /** By canonical spec. A space in use stays alive even when the cache has dropped it. */
  readonly spaces = new Map<string, { readonly space: OpenSpace; holders: number }>();

  constructor(
    readonly maxBytes: number,
    private readonly limit = "maxHeldBytes",
  ) {}

  get isFull(): boolean {
    return this.bytes + this.workingBytes > this.maxBytes;
  }

  get oldestCostly(): object | undefined {
    return this.costly.values().next().value;
  }

  hasRoom(bytes: number, isSmallHolder: boolean): boolean {
    return this.bytes + bytes <= this.maxBytes * (isSmallHolder ? 1 + OVERDRAFT : 1);
  }

  checkRoom(bytes: number, isSmallHolder: boolean): void {
    if (this.hasRoom(bytes, isSmallHolder)) return;
    const found = "the operations in progress hold too much memory, so try again later or ask for less";
    throw limitExceeded(this.limit, this.maxBytes, found);
  }

  /** A space is counted once, however many hold it. */
  addHolder(space: OpenSpace): void {
    const held = this.spaces.get(space.json) ?? { space, holders: 0 };
    if (held.holders++ > 0) return;
    this.spaces.set(space.json, held);
    this.bytes += space.bytes;
  }

  removeHolder({ json }: OpenSpace): void {
    const held = this.spaces.get(json);
    if (!held || --held.holders > 0) return;
    this.spaces.delete(json);
    this.bytes -= held.space.bytes;
  }
}

/** One holder's share of the server's pool, and of its client's if there is one. */
export class Lease {
  readonly pools: readonly MemoryPool[];
  /** Not counting spaces, which are shared. */
  private ownBytes = 0;
  private spaceBytes = 0;
  private spaces: Set<OpenSpace> | undefined;

  constructor(pool: MemoryPool, quota?: MemoryPool) {
    this.pools = quota ? [pool, quota] : [pool];
  }

  /** A lease on the same pools, for what is given back sooner. */
  another(): Lease {
    return new Lease(this.pools[0], this.pools[1]);
  }

  hasRoom(bytes: number): boolean {
    return this.pools.every((pool) => pool.hasRoom(bytes, this.staysSmall(bytes)));
  }

  grow(bytes: number): void {
    for (const pool of this.pools) pool.checkRoom(bytes, this.staysSmall(bytes));
    for (const pool of this.pools) pool.bytes += bytes;
    this.ownBytes += bytes;
  }

  shrink(bytes: number): void {
    const freed = Math.min(bytes, this.ownBytes);
    this.ownBytes -= freed;
    for (const pool of this.pools) pool.bytes -= freed;
  }

  /** Returns the copy of this space that all its holders share. */
  keep(given: OpenSpace): OpenSpace {
    const space = this.pools[0].spaces.get(given.json)?.space ?? given;
    this.spaces ??= new Set();
    if (this.spaces.has(space)) return space;
    const unpaid = this.pools.filter((pool) => !pool.spaces.has(space.json));
    for (const pool of unpaid) pool.checkRoom(space.bytes, this.staysSmall(space.bytes));
    if (unpaid.length > 0) this.spaceBytes += space.bytes;
    for (const pool of this.pools) pool.addHolder(space);
    this.spaces.add(space);
    return space;
  }

  release(): void {
    this.shrink(this.ownBytes);
    for (const space of this.spaces ?? []) for (const pool of this.pools) pool.removeHolder(space);
    this.spaces = undefined;
    this.spaceBytes = 0;
  }

  private staysSmall(bytes: number): boolean {
    return this.ownBytes + this.spaceBytes + bytes <= SMALL_HOLDING;
  }
}
