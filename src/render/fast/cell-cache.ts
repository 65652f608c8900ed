// Finding a cell's text again costs far less than quoting and encoding it. A list may be a cursor's own,
// which changes in place, so it is looked up member by member, in a trie.

export class CellCache {
  /** The number of the text for the value that leads to this node; negative if there is none yet. */
  text = -1;
  /** Small whole numbers are the commonest values, and an array finds them sooner than a map. */
  private numbers: (CellCache | undefined)[] | null = null;
  private members: Map<unknown, CellCache> | null = null;

  /** The entry for this value. Once `room.entries` is used up, null where there is none. */
  find(value: unknown, room: { entries: number }): CellCache | null {
    if (!Array.isArray(value)) return this.after(value, room);
    let entry = this.after(LIST_START, room);
    for (let i = 0; entry !== null && i < value.length; i++) {
      const member = value[i];
      entry = entry.find(member, room);
      // Without a mark at its end, [[1], 2] would be taken for [[1, 2]].
      if (entry !== null && Array.isArray(member)) entry = entry.after(LIST_END, room);
    }
    return entry;
  }

  private after(key: unknown, room: { entries: number }): CellCache | null {
    const isSmall = typeof key === "number" && (key & SMALL_BITS) === key;
    const known = isSmall ? this.numbers?.[key] : this.members?.get(key);
    return known ?? (room.entries > 0 ? this.add(key, isSmall, room) : null);
  }

  private add(key: unknown, isSmall: boolean, room: { entries: number }): CellCache {
    room.entries--;
    const entry = new CellCache();
    if (isSmall) {
      this.numbers ??= new Array(SMALL_BITS + 1);
      this.numbers[key as number] = entry;
    } else this.members = (this.members ?? new Map()).set(key, entry);
    return entry;
  }
}

const SMALL_BITS = 63;
const LIST_START = {};
const LIST_END = {};
