// An array literal is allocated in line, which `slice` is not. Each length has a function of its own,
// so that meeting a new length does not throw away the compiled code for the others.

export type Copier = (values: readonly unknown[]) => unknown[];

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

export function copierFor(length: number): Copier {
  return length < BY_LENGTH.length ? BY_LENGTH[length] : anyLength;
}

export function freshArray(values: readonly unknown[]): unknown[] {
  return copierFor(values.length)(values);
}
