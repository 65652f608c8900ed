import { Command } from "commander";
import { derangements } from "./commands/derangements.js";
import { product, zip } from "./commands/factors.js";
import { groups } from "./commands/groups.js";
import { addListingCommand } from "./commands/listing-command.js";
import { braces, pipes, regex, wildcards } from "./commands/patterns.js";
import { run } from "./commands/run.js";
import { combinations, permutations, subsets } from "./commands/selections.js";
import { refusePictFlags, withAdvice } from "./commands/slips.js";
import { compositions, partitions } from "./commands/sums.js";
import { report } from "./failure.js";
import { addServeCommand } from "./serve.js";
import { addSweepCommand } from "./sweep.js";
import { addWorkCommand } from "./work.js";

declare const EVERYWAY_VERSION: string;

const LISTINGS = [
  ...[permutations, combinations, subsets, derangements, groups, product, zip],
  ...[pipes, wildcards, braces, regex, partitions, compositions, run],
];

const EXAMPLES = `
Examples:
  everyway permutations --chars banana --sort
  everyway pipes '1,2|3,4'
  everyway product --file matrix.csv --format csv
  everyway combinations --range 1..49 --size 6 --count
  everyway run sweep.yaml --shuffle 7 --shard 2/8 --format jsonl

Each command has its own help and examples: everyway permutations --help`;

export function createProgram(argv: readonly string[]): Command {
  const program = new Command("everyway")
    .description("Count and list every way to arrange things.")
    .version(EVERYWAY_VERSION)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", EXAMPLES)
    .hook("preSubcommand", (_, command) => refusePictFlags(command.name(), argv))
    .exitOverride()
    .configureOutput({
      outputError: (message) => report(withAdvice(message.replace(/^error: /, ""))),
      writeOut(text) {
        // The reader of the help may leave early too.
        process.stdout.once("error", () => {}).write(text);
      },
    });
  for (const listing of LISTINGS) addListingCommand<never>(program, listing, argv);
  addServeCommand(program);
  addSweepCommand(program, process.argv);
  addWorkCommand(program, process.argv);
  return program;
}
