// Arithmetic on 0 … size − 1. Where the size is a power of a prime, this is the finite field of that size: a number's
// digits, in the prime's base, are a polynomial's coefficients. Any other size gets arithmetic modulo itself.

export interface Arithmetic {
  plus(a: number, b: number): number;
  times(a: number, b: number): number;
}

/** The least power of a prime from `size` on. */
export function fieldSizeFrom(size: number): number {
  let found = Math.max(2, size);
  while (primeOf(found) === null) found++;
  return found;
}

export function arithmeticOf(size: number): Arithmetic {
  const prime = primeOf(size);
  if (prime === null || prime === size)
    return { plus: (a, b) => (a + b) % size, times: (a, b) => (a * b) % size };
  /** a + factor × b, digit by digit. */
  const plus = (a: number, b: number, factor = 1): number => {
    let sum = 0;
    for (let unit = 1; unit < size; unit *= prime)
      sum += unit * ((Math.floor(a / unit) + factor * Math.floor(b / unit)) % prime);
    return sum;
  };
  // Multiplying by x shifts the digits, and the one that falls off comes back as a multiple of `rest`. With the right
  // `rest`, the powers of x run through every number but 0, and a product is then a sum of logarithms.
  const powers = [1];
  for (let rest = 1; powers.length < size - 1; rest++) {
    if (rest % prime === 0) continue;
    powers.length = 0;
    for (
      let power = 1;
      power !== powers[0];
      power = plus((power * prime) % size, rest, Math.floor((power * prime) / size))
    )
      powers.push(power);
  }
  const logarithms = new Int32Array(size);
  for (const [logarithm, power] of powers.entries()) logarithms[power] = logarithm;
  return { plus, times: (a, b) => (a && b ? powers[(logarithms[a] + logarithms[b]) % (size - 1)] : 0) };
}

/** The prime of which the size is a power, if there is one. */
function primeOf(size: number): number | null {
  let prime = 2;
  while (prime * prime <= size && size % prime !== 0) prime++;
  if (size % prime !== 0) return size;
  let rest = size;
  while (rest % prime === 0) rest /= prime;
  return rest === 1 ? prime : null;
}
