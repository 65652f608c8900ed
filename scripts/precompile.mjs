// Saves the listing script's bytecode. V8 compiles a function at its first call, so everyday commands run first.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { ListingScript } from "../src/cli/listing-script.js";

const COMMANDS = [
  "permutations --chars banana --sort --count",
  "permutations a b c d e f g",
  "combinations --range 1..20 --size 4 --format jsonl",
  "product a=1..50 b=1..50 --format csv",
  "pipes 1,2|3,4",
  "wildcards #### --symbol #=0123456789",
  "braces {a,b}{1..3}",
  "regex [a-z]{3}",
];

const script = new ListingScript(resolve("dist"));
for (const command of COMMANDS) {
  process.argv = [process.execPath, "everyway", ...command.split(" ")];
  script.run();
  await once(process, "beforeExit");
  // Gives the event loop a new turn, without which it would not announce its end again.
  await new Promise(setImmediate);
}
writeFileSync(script.bytecodePath, script.compiled.createCachedData());
