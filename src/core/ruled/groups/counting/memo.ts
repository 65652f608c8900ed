// Counts by key, in open-addressed tables off the heap. A Map of millions of doubles is several times as slow.
import { mixed } from "../../../graph/hash.js";

/** A count is a double for as long as that is exact. */
export type Count = number | bigint;
/** A whole number of 0 or more, or text. */
export type Key = number | string;

/** At the emptiest, just after a table has grown. */
export const BYTES_PER_ENTRY = 48;
/** Many small tables, so that no one of them takes long to grow. */
const TABLE_BITS = 6;

export class Memo {
  size = 0;
  /** Pairs of a key plus one and its count; a negative number in place of the count points into `large`. */
  private readonly tables: Float64Array[] = new Array(1 << TABLE_BITS).fill(new Float64Array(2));
  private readonly filled = new Int32Array(1 << TABLE_BITS);
  private readonly large: bigint[] = [];
  private readonly byText = new Map<string, Count>();

  get(key: Key): Count | undefined {
    if (this.size === 0) return undefined;
    if (typeof key === "string") return this.byText.get(key);
    const hash = hashOf(key);
    const table = this.tables[hash >>> (32 - TABLE_BITS)];
    const slot = slotOf(table, key, hash);
    if (table[slot] === 0) return undefined;
    return table[slot + 1] < 0 ? this.large[-table[slot + 1] - 1] : table[slot + 1];
  }

  set(key: Key, count: Count): void {
    this.size++;
    if (typeof key === "string") {
      this.byText.set(key, count);
      return;
    }
    const hash = hashOf(key);
    const which = hash >>> (32 - TABLE_BITS);
    if (3 * ++this.filled[which] > this.tables[which].length)
      this.tables[which] = doubled(this.tables[which]);
    const table = this.tables[which];
    const slot = slotOf(table, key, hash);
    table[slot] = key + 1;
    table[slot + 1] = typeof count === "number" ? count : -this.large.push(count);
  }
}

function hashOf(key: number): number {
  return mixed(mixed(0, (key / 2 ** 32) | 0), key | 0);
}

/** Where the key is, or would go. */
function slotOf(table: Float64Array, key: number, hash: number): number {
  const mask = table.length - 2;
  let slot = (hash << 1) & mask;
  while (table[slot] !== 0 && table[slot] !== key + 1) slot = (slot + 2) & mask;
  return slot;
}

function doubled(old: Float64Array): Float64Array {
  const table = new Float64Array(2 * old.length);
  for (let from = 0; from < old.length; from += 2) {
    if (old[from] === 0) continue;
    const slot = slotOf(table, old[from] - 1, hashOf(old[from] - 1));
    table[slot] = old[from];
    table[slot + 1] = old[from + 1];
  }
  return table;
}
