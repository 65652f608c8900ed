// Runs a cover or a design with a line of progress. Once there is a whole answer, Ctrl-C settles for the best so far.

import { cooperate } from "../../core/ground/scheduler.js";
import { finish, type Work } from "../../core/ground/work.js";
import type { RowsRequest } from "../../core/questions/cover/request.js";
import { explained, report } from "../failure.js";
import type { Plan } from "../open-space.js";
import { Interruption } from "../output/interruption.js";
import { describeDuration, ProgressLine } from "../output/progress.js";
import { type Flags, questionOf } from "../questions.js";
import type { Showing } from "./spellings.js";

const FLAG_OF_OPTION: Record<string, string> = { shares: "share", stronger: "stronger", include: "include" };

export class RowsRun {
  private isStopped = false;

  constructor(
    readonly plan: Plan,
    readonly flags: Flags,
  ) {}

  /** How the tuples' values are written, where this stands between them by default. */
  showing(separator = " "): Showing {
    const { plan, flags } = this;
    return { ...plan, field: flags.field, separator: flags.separator ?? separator };
  }

  async finish<Result>(start: (request: RowsRequest<Result>) => Work<Result>): Promise<Result> {
    const { cover, strength, effort, seed, quiet } = this.flags;
    const progress = new ProgressLine(!quiet);
    let stage = "finding interactions";
    let best: (() => Work<Result>) | undefined;
    let interruption: Interruption | undefined;
    const work = start({
      strength: typeof cover === "number" ? cover : strength,
      effort: this.isStopped ? 0 : effort,
      seed,
      onProgress(rows, share) {
        const doing = cover ? `shrinking · ${rows} rows` : "evening out";
        stage = share === null ? `covering · ${rows} rows so far` : `${doing} · ${Math.floor(100 * share)}%`;
      },
      onBetter(better) {
        best = better;
        interruption ??= new Interruption();
      },
    });
    const onSlice = (): void => {
      if (interruption?.requested) throw interruption;
      progress.update((seconds) => `${stage} · ${describeDuration(seconds)}`);
    };
    try {
      return await cooperate(work, { onSlice }).finally(() => progress.clear());
    } catch (error) {
      if (!best || !interruption || error !== interruption)
        throw explained(error, ([option], reason) => `--${this.flagOf(option)}: ${reason}`);
      if (!this.isStopped) report("stopped early, with the best rows so far");
      [this.isStopped, process.exitCode] = [true, interruption.exitCode];
      return finish(best());
    } finally {
      interruption?.release();
    }
  }

  private flagOf(option: string | number): string | undefined {
    if (option === "strength" && this.flags.strength !== undefined) return option;
    return FLAG_OF_OPTION[option] ?? questionOf(this.flags);
  }
}
