// Lists one work with one library: node iteration.child.mjs WORK LIBRARY [borrow] [worn]
import { WORKS } from "./iteration.works.mjs";

const [name, library, ...modes] = process.argv.slice(2);
const open = (work, size) => (modes.includes("borrow") ? work[library](size).borrow() : work[library](size));

/** Keeping the last tuple stops the compiler from doing away with the arrays. */
function consume(tuples) {
  let count = 0;
  let sum = 0;
  let last;
  for (const tuple of tuples) {
    last = tuple;
    count++;
    if (tuple.length > 0) sum = (sum + tuple[0] * 31 + tuple[tuple.length - 1]) | 0;
  }
  return { count, sum, last };
}

/** Reads every value. The libraries' orders differ, so the tuples' hashes are added. */
function hashAll(tuples) {
  let sum = 0;
  for (const tuple of tuples)
    sum = (sum + tuple.reduce((hash, item) => Math.imul(hash ^ item ^ (hash >>> 15), 0x2c1b3c6d), 1)) | 0;
  return sum;
}

if (modes.includes("worn")) {
  for (const other of Object.values(WORKS).filter((work) => library in work)) {
    for (let pass = 0; pass < 100; pass++) consume(open(other, other.sizes[1]));
  }
}
// One pass can take only 10 ms, most of it compiling, so all libraries repeat it for as long.
const LEAST_MS = 600;
const work = WORKS[name];
const start = performance.now();
let tuples = 0;
let pass;
do {
  pass = consume(open(work, work.sizes[0]));
  tuples += pass.count;
} while (performance.now() - start < LEAST_MS);
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({
    seconds,
    tuples,
    digest: `${pass.count} ${pass.sum} ${hashAll(open(work, work.sizes[1]))}`,
  }),
);
