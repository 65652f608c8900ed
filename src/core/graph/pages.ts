// Lists of numbers that grow a page at a time, off the heap, so that growing never copies.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";

const PAGE_BITS = 12;
const IN_PAGE = (1 << PAGE_BITS) - 1;

export class IntList {
  length = 0;
  private readonly pages: Int32Array[] = [];

  constructor(private readonly meter: Meter) {}

  push(value: number): void {
    this.meter.hold(4);
    if ((this.length & IN_PAGE) === 0) this.pages.push(new Int32Array(IN_PAGE + 1));
    this.set(this.length++, value);
  }

  get(index: number): number {
    return this.pages[index >>> PAGE_BITS][index & IN_PAGE];
  }

  set(index: number, value: number): void {
    this.pages[index >>> PAGE_BITS][index & IN_PAGE] = value;
  }

  /** Moves the entries into one array. The list is of no use afterwards. */
  *toArray(): Work<Int32Array> {
    const array = this.meter.ints(this.length);
    for (const [i, page] of this.pages.splice(0).entries()) {
      array.set(page.subarray(0, this.length - (i << PAGE_BITS)), i << PAGE_BITS);
      if (this.meter.due(IN_PAGE >> 3)) yield;
    }
    this.meter.release(array.byteLength);
    return array;
  }
}

/** A list whose entries are each read once. A page that has been read to the end is reused. */
export class Mailbox {
  private length = 0;
  private readonly pages: Float64Array[] = [];
  private readonly unread: number[] = [];
  private readonly spare: Float64Array[] = [];
  private isFresh = true;

  constructor(private readonly meter: Meter) {}

  push(value: number): void {
    if ((this.length & IN_PAGE) === 0) {
      this.isFresh = this.spare.length === 0;
      this.pages.push(this.spare.pop() ?? new Float64Array(IN_PAGE + 1));
      this.unread.push(IN_PAGE + 1);
    }
    if (this.isFresh) this.meter.hold(8);
    this.pages[this.length >>> PAGE_BITS][this.length++ & IN_PAGE] = value;
  }

  take(index: number): number {
    const page = index >>> PAGE_BITS;
    if (--this.unread[page] === 0) this.spare.push(this.pages[page]);
    return this.pages[page][index & IN_PAGE];
  }
}
