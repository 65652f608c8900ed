/** A copy. An array literal is allocated in line, which `slice` is not. */
export function freshArray(v: readonly unknown[]): unknown[] {
  // biome-ignore format: one case to a line reads as a table
  switch (v.length) {
    case 1: return [v[0]];
    case 2: return [v[0], v[1]];
    case 3: return [v[0], v[1], v[2]];
    case 4: return [v[0], v[1], v[2], v[3]];
    case 5: return [v[0], v[1], v[2], v[3], v[4]];
    case 6: return [v[0], v[1], v[2], v[3], v[4], v[5]];
    case 7: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6]];
    case 8: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]];
    case 9: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]];
    case 10: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]];
    case 11: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]];
    case 12: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]];
    case 13: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12]];
    case 14: return [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13]];
    default: return v.slice();
  }
}
