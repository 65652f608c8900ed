// Which tuples are listed. Whatever their order on the command line, the flags apply as
// shuffle, shard, from, limit: each to what the one before it leaves.
import { type Command, InvalidArgumentError } from "commander";
import { clampSpan, type Span, shardSpan } from "../../core/spaces/reading/walk.js";
import { rankFlag } from "../flags.js";

interface Shard {
  readonly index: bigint;
  readonly count: bigint;
}

export interface WindowFlags {
  readonly shuffle?: string;
  readonly shard?: Shard;
  readonly from?: bigint;
  readonly limit?: bigint;
}

export function addWindowFlags(command: Command): Command {
  return command
    .optionsGroup("Which tuples, applied in this order:")
    .option("--shuffle <seed>", "every tuple once, in an order fixed by the seed")
    .option("--shard <I/N>", "part I of N, with I from 0", shardFlag)
    .option("--from <rank>", "skip this many tuples", rankFlag)
    .option("--limit <n>", "list at most this many", rankFlag);
}

function shardFlag(text: string): Shard {
  const [, index, count] = /^(\d+)\/(0*[1-9]\d*)$/.exec(text) ?? [];
  if (index === undefined) throw new InvalidArgumentError("Expected I/N, such as 0/8 for the first of 8.");
  const shard = { index: BigInt(index), count: BigInt(count) };
  if (shard.index < shard.count) return shard;
  throw new InvalidArgumentError(`Shards are numbered from 0, so the last is ${shard.count - 1n}/${count}.`);
}

export function spanOf(count: bigint, { shard, from = 0n, limit }: WindowFlags): Span {
  const part = shardSpan(count, shard?.index ?? 0n, shard?.count ?? 1n);
  const within = clampSpan(part.limit, from, limit);
  return { from: part.from + (within.limit === 0n ? 0n : from), limit: within.limit };
}

/** Whether this output is the first piece of the whole. Rank 0 cannot tell: empty shards all start there. */
export function startsWhole({ shard, from = 0n }: WindowFlags): boolean {
  return from === 0n && (shard?.index ?? 0n) === 0n;
}

/** What to add to the same command to list the rest. Of a flag given twice, the last counts. */
export function resumeFlags({ from = 0n, limit }: WindowFlags, done: bigint): string {
  return `--from ${from + done}${limit === undefined ? "" : ` --limit ${limit - done}`}`;
}
