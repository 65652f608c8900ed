// One file for each range. All else in the directory is hidden, so `cat DIR/*` is the whole listing.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { badInput } from "../../core/ground/errors.js";
import { type Cut, FORMAT_VERSION, rangeName } from "../ranges.js";
import type { Assignment, Output } from "../work.js";
import { type Rendering, writeRange } from "./rendering.js";

/** The label: a file that names the sweep to which this directory belongs. It is a stored format. */
const LABEL = ".everyway-sweep";
const TEMPORARY = /^\.everyway-[\da-f]{16}\.tmp$/;

export class DirectoryOutput implements Output {
  readonly description: string;

  constructor(
    private readonly directory: string,
    private readonly rendering: Rendering,
  ) {
    this.description = `--output-dir ${rendering.description}`;
    fs.mkdirSync(directory, { recursive: true });
    fs.accessSync(directory, fs.constants.W_OK);
  }

  check(cut: Cut): void {
    const { directory } = this;
    // Listed before the label is looked for: another worker writes its label before its first file.
    const entries = fs.readdirSync(directory, { withFileTypes: true });
    const path = join(directory, LABEL);
    if (!fs.existsSync(path)) {
      const stranger = entries.find((entry) => !entry.name.startsWith(".") && !entry.isDirectory());
      if (!stranger) return;
      throw badInput(`${directory} holds other files, such as ${stranger.name}; name an empty directory`);
    }
    if (fs.readFileSync(path, "utf8") === this.labelOf(cut)) return;
    const found = `${directory} belongs to a sweep with another space, chunk or format (see its ${LABEL})`;
    throw badInput(`${found}; name another directory, or remove this one`);
  }

  prepare(cut: Cut): void {
    const [temporary, path] = [this.temporaryPath(), join(this.directory, LABEL)];
    fs.writeFileSync(temporary, this.labelOf(cut), { flag: "wx", flush: true });
    try {
      // Unlike a rename, a link fails if another worker was first.
      fs.linkSync(temporary, path);
    } catch {
      // Some file systems have no links.
      if (!fs.existsSync(path)) fs.renameSync(temporary, path);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
    this.check(cut);
  }

  async take(assignment: Assignment): Promise<void> {
    const name = `${rangeName(assignment.cut, assignment.range.index)}.${this.rendering.extension}`;
    const temporary = this.temporaryPath();
    try {
      const file = await fs.promises.open(temporary, "wx");
      try {
        await writeRange(this.rendering, assignment, (bytes) => fs.writeFileSync(file.fd, bytes));
        await file.sync();
      } finally {
        await file.close();
      }
      fs.renameSync(temporary, join(this.directory, name));
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
    await this.syncNames();
  }

  /** Removes what killed workers left. */
  tidy(): void {
    for (const name of fs.readdirSync(this.directory)) {
      if (TEMPORARY.test(name)) fs.rmSync(join(this.directory, name), { force: true });
    }
  }

  /** Redis is about to hear that the range is done, so a power cut must not undo the rename. */
  private async syncNames(): Promise<void> {
    if (process.platform === "win32") return;
    const handle = await fs.promises.open(this.directory, "r");
    try {
      await handle.sync();
    } catch (error) {
      // Some network file systems cannot sync a directory.
      if (!/^(EINVAL|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    } finally {
      await handle.close();
    }
  }

  private labelOf({ space, chunk }: Cut): string {
    const label = { version: FORMAT_VERSION, space, chunk: `${chunk}`, output: this.rendering.description };
    return `${JSON.stringify(label)}\n`;
  }

  private temporaryPath(): string {
    return join(this.directory, `.everyway-${randomBytes(8).toString("hex")}.tmp`);
  }
}
