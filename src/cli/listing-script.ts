// The listing commands are also built as one classic script, because V8 can keep a script's bytecode,
// and compiling is the largest part of starting. The build saves that bytecode with scripts/precompile.mjs.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { join } = process.getBuiltinModule("node:path");
const { Script } = process.getBuiltinModule("node:vm");

const NAME = "cli-listing.js";

export class ListingScript {
  readonly compiled: InstanceType<typeof Script>;
  /** Bytecode suits only the Node that made it. Any other compiles the source. */
  readonly bytecodePath: string;
  private readonly path: string;

  constructor(dist: string) {
    this.path = join(dist, NAME);
    this.bytecodePath = join(dist, `cli-listing-${process.version}-${process.platform}-${process.arch}.bin`);
    const cachedData = existsSync(this.bytecodePath) ? readFileSync(this.bytecodePath) : undefined;
    // The name is saved with the bytecode, so it leaves out the folder.
    this.compiled = new Script(readFileSync(this.path, "utf8"), { filename: NAME, cachedData });
  }

  /** Runs the command in `process.argv`. */
  run(): void {
    this.compiled.runInThisContext()(createRequire(this.path));
  }
}
