/** Folds one 32-bit word into a hash. */
export function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  const again = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

/** The size of an open-addressed table that this many entries leave at most two thirds full. */
export function slotsFor(entries: number): number {
  return 2 ** (32 - Math.clz32(entries + (entries >>> 1) + 1));
}
