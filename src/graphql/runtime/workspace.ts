// The memory that one operation's builds, searches and other questions hold while they run. It is never
// refused: when a pool is full, the oldest costly operation in it goes on, and the other costly ones wait.
import { listenToMemory } from "../../core/ground/memory.js";
import type { Work } from "../../core/ground/work.js";
import { MEBIBYTE } from "../limits.js";
import type { Gate, Waiter } from "./gate.js";
import type { MemoryPool } from "./memory.js";

/** Work that holds less than this never waits for room. */
const COSTLY_BYTES = 2 * MEBIBYTE;
const NO_ROOM = new Error("The work is dropped, and starts again when there is room.");

export class Workspace implements Waiter {
  private bytes = 0;
  private isCostly = false;
  private users = 0;

  constructor(
    private readonly gate: Gate,
    private readonly pools: readonly MemoryPool[],
    /** Nothing announces that memory is free again, so work with many short steps is counted only up to this. */
    private readonly mostBytes: number,
  ) {}

  get lacksRoom(): boolean {
    return this.isCostly && this.pools.some((pool) => pool.isFull && pool.oldestCostly !== this);
  }

  /** A reference count: the operation keeps its place in the line until every `enter` has had its `exit`. */
  enter(): void {
    this.users++;
  }

  exit(): void {
    if (--this.users === 0) this.leaveLine();
  }

  readonly leaveLine = (): void => {
    if (this.isCostly) for (const pool of this.pools) pool.costly.delete(this);
    this.isCostly = false;
    this.gate.leave(this);
  };

  /**
   * Runs work, and counts its memory until it ends. Work cannot pause between announcing a table and allocating
   * it. So if it turns out to be costly on a full server, it is dropped, and started afresh in its turn.
   * Work that may not be dropped allocates that table, and then waits.
   */
  *counting<T>(start: () => Work<T>, mayDrop = (): boolean => true): Work<T> {
    let work = start();
    let taken = 0;
    const add = (bytes: number): void => {
      taken += bytes;
      this.bytes += bytes;
      for (const pool of this.pools) pool.workingBytes += bytes;
    };
    const listener = (bytes: number): void => {
      if (!this.isCostly && this.bytes + bytes >= COSTLY_BYTES) {
        this.becomeCostly();
        if (this.lacksRoom && mayDrop()) throw NO_ROOM;
      }
      add(Math.min(bytes, this.mostBytes - taken));
    };
    this.enter();
    try {
      for (;;) {
        const outer = listenToMemory(listener);
        try {
          const step = this.lacksRoom ? undefined : work.next();
          if (step?.done) return step.value;
        } catch (error) {
          if (error !== NO_ROOM) throw error;
          add(-taken);
          work = start();
        } finally {
          listenToMemory(outer);
        }
        yield;
      }
    } finally {
      work.return(undefined as T);
      add(-taken);
      this.exit();
    }
  }

  /** For a read from a cursor, which has moved on by the time that it could be dropped. */
  countingOnce<T>(work: Work<T>): Work<T> {
    return this.counting(
      () => work,
      () => false,
    );
  }

  private becomeCostly(): void {
    this.isCostly = true;
    // The gate and the pools have one order, so whichever operation is first at the gate never lacks room.
    this.gate.joinAtBack(this);
    for (const pool of this.pools) pool.costly.add(this);
  }
}
