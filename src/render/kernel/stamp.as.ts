// The innermost loops of a listing, in AssemblyScript, which scripts/kernel.mjs compiles to WebAssembly.
// They are not JavaScript because that cannot copy 16 bytes in one instruction. Every copy here is rounded
// up to 16 bytes: the next one overwrites the excess, and each area has room for it at its end.

const MEGABYTE: u32 = 1 << 20;
export const MOST_LINE_BYTES: u32 = MEGABYTE;
export const MOST_PIECES: u32 = 1 << 13;
export const MOST_RUNS: u32 = 64;
export const MOST_TEXTS: u32 = 3 << 20;

// The areas of the memory, which costs nothing until it is touched.
/** Sixteen bytes of zeros, then sixteen of ones. */
const MASKS: u32 = 16;
const SHORT_HEAD: u32 = 48;
/** One word says how many bytes of lines are waiting, and the next how many lines those are. */
export const TOTALS: u32 = 64;
/** Where each piece of the current head starts in HEAD. */
const STARTS: u32 = 128;
/** Each run is: pieces kept from the last head, pieces in its head, first tail, end of tails, new pieces. */
export const QUEUE: u32 = STARTS + 4 * (MOST_PIECES + 16);
const HEAD: u32 = QUEUE + 4 * MOST_RUNS * (MOST_PIECES + 16);
/** A chunk of up to a megabyte, and the line that passes its end. */
export const LINES: u32 = HEAD + MOST_LINE_BYTES + 64;
/** The address of each numbered text, and of the end of the last. Pieces and tails are such numbers. */
export const ADDRESSES: u32 = LINES + MEGABYTE + MOST_LINE_BYTES + 64;
/** The texts have the rest of the memory. */
export const TEXTS: u32 = ADDRESSES + 4 * (MOST_TEXTS + 16);

v128.store(MASKS + 16, i8x16.splat(-1));

function copy(to: u32, from: u32, length: u32): u32 {
  let done: u32 = 0;
  do {
    v128.store(to + done, v128.load(from + done));
    done += 16;
  } while (done < length);
  return to + length;
}

function addressOf(text: u32): u32 {
  return load<u32>(4 * text, ADDRESSES);
}

/** Copies a numbered text to an address, and returns the address after it. */
export function copyText(to: u32, text: u32): u32 {
  const from = addressOf(text);
  return copy(to, from, addressOf(text + 1) - from);
}

/** For lines of at most 16 bytes: each is put together in a register, and stored once. */
function stampShort(out: u32, headBytes: u32, first: u32, end: u32): u32 {
  // V8 would redo a computed mask for every line, but leaves a load where it is.
  const afterHead = v128.load(16 - headBytes, MASKS);
  v128.store(SHORT_HEAD, v128.andnot(v128.load(HEAD), afterHead));
  const head = v128.load(SHORT_HEAD);
  // Each line is read from as far before its tail as the head is long, and written to that address plus `shift`.
  let shift = out - addressOf(first) + headBytes;
  let entry = 4 * first;
  // Four lines a turn, with all loads first: a processor may hold a load back until the stores before it are placed.
  for (; entry + 16 <= 4 * end; entry += 16, shift += 4 * headBytes) {
    const from0 = load<u32>(entry, ADDRESSES) - headBytes;
    const from1 = load<u32>(entry, ADDRESSES + 4) - headBytes;
    const from2 = load<u32>(entry, ADDRESSES + 8) - headBytes;
    const from3 = load<u32>(entry, ADDRESSES + 12) - headBytes;
    const line0 = shortLine(from0, head, afterHead);
    const line1 = shortLine(from1, head, afterHead);
    const line2 = shortLine(from2, head, afterHead);
    const line3 = shortLine(from3, head, afterHead);
    v128.store(from0 + shift, line0);
    v128.store(from1 + shift + headBytes, line1);
    v128.store(from2 + shift + 2 * headBytes, line2);
    v128.store(from3 + shift + 3 * headBytes, line3);
  }
  for (; entry < 4 * end; entry += 4, shift += headBytes) {
    const from = load<u32>(entry, ADDRESSES) - headBytes;
    v128.store(from + shift, shortLine(from, head, afterHead));
  }
  return addressOf(end) - headBytes + shift;
}

function shortLine(from: u32, head: v128, afterHead: v128): v128 {
  return v128.or(head, v128.and(v128.load(from), afterHead));
}

/** For a head and tails of at most 64 bytes each. Its branches go the same way for every line, so none is mispredicted. */
function stampMedium(out: u32, headBytes: u32, first: u32, end: u32, longestTail: u32): u32 {
  const head0 = v128.load(HEAD);
  const head1 = v128.load(HEAD, 16);
  const head2 = v128.load(HEAD, 32);
  const head3 = v128.load(HEAD, 48);
  let shift = out - addressOf(first);
  for (let tail = first; tail < end; tail++) {
    const from = addressOf(tail);
    const line = from + shift;
    v128.store(line, head0);
    if (headBytes > 16) {
      v128.store(line, head1, 16);
      if (headBytes > 32) v128.store(line, head2, 32);
      if (headBytes > 48) v128.store(line, head3, 48);
    }
    shift += headBytes;
    const to = from + shift;
    v128.store(to, v128.load(from));
    if (longestTail <= 16) continue;
    v128.store(to, v128.load(from, 16), 16);
    if (longestTail <= 32) continue;
    v128.store(to, v128.load(from, 32), 32);
    if (longestTail > 48) v128.store(to, v128.load(from, 48), 48);
  }
  return addressOf(end) + shift;
}

function stampRun(out: u32, headBytes: u32, first: u32, end: u32, longestTail: u32): u32 {
  if (headBytes + longestTail <= 16) return stampShort(out, headBytes, first, end);
  if (max(headBytes, longestTail) <= 64) return stampMedium(out, headBytes, first, end, longestTail);
  let at = out;
  for (let tail = first; tail < end; tail++) at = copyText(copy(at, HEAD, headBytes), tail);
  return at;
}

/**
 * Adds the lines of the queued runs from the address `first` up to `end`, or until there are `enough` bytes.
 * Returns the first run that is not finished, which has been shortened to what is left of it.
 */
export function stamp(first: u32, end: u32, enough: u32, longestTail: u32): u32 {
  const full = LINES + enough;
  let out = LINES + load<u32>(TOTALS);
  let lines = load<u32>(TOTALS, 4);
  let run = first;
  while (run < end && out < full) {
    const kept = load<u32>(run);
    const pieces = load<u32>(run, 4);
    let headBytes = load<u32>(4 * kept, STARTS);
    let next = run + 16;
    for (let piece = kept; piece < pieces; piece++, next += 4) {
      headBytes = copyText(HEAD + headBytes, load<u32>(next)) - HEAD;
      store<u32>(4 * piece, headBytes, STARTS + 4);
    }

    const firstTail = load<u32>(run, 8);
    const tails = load<u32>(run, 12) - firstTail;
    const lineBytes = headBytes + longestTail;
    const room = full - out;
    const taken = u64(tails) * lineBytes > room ? min(tails, 1 + room / lineBytes) : tails;
    out = stampRun(out, headBytes, firstTail, firstTail + taken, longestTail);
    lines += taken;
    if (taken < tails) store<u32>(run, firstTail + taken, 8);
    else run = next;
  }
  store<u32>(TOTALS, out - LINES);
  store<u32>(TOTALS, lines, 4);
  return run;
}
