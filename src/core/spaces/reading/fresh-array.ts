// An array literal is allocated in line, which `slice` is not. Each length has a function of its own,
// so that meeting a new length does not throw away the compiled code for the others.

type Copier = (values: readonly unknown[]) => unknown[];

const anyLength: Copier = (v) => v.slice();

const BY_LENGTH: readonly Copier[] = [
  anyLength,
  (v) => [v[0]],
  (v) => [v[0], v[1]],
  (v) => [v[0], v[1], v[2]],
  (v) => [v[0], v[1], v[2], v[3]],
  (v) => [v[0], v[1], v[2], v[3], v[4]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12]],
  (v) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13]],
];

export function freshArray(values: readonly unknown[]): unknown[] {
  return (values.length < BY_LENGTH.length ? BY_LENGTH[values.length] : anyLength)(values);
}

/** A fresh array of the first few values, and then these four. */
export type Joiner = (
  values: readonly unknown[],
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
) => unknown[];

const BY_HEAD_LENGTH: readonly Joiner[] = [
  (_v, a, b, c, d) => [a, b, c, d],
  (v, a, b, c, d) => [v[0], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], a, b, c, d],
  (v, a, b, c, d) => [v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], a, b, c, d],
];

/** Null where the head is too long to have a joiner written out for it. */
export function joinerFor(headLength: number): Joiner | null {
  return headLength < BY_HEAD_LENGTH.length ? BY_HEAD_LENGTH[headLength] : null;
}
