import { EverywayError } from "../core/errors.js";
import type { Spec } from "../spec/types.js";
import type { Api } from "./api.js";
import { Latest } from "./latest.js";
import type { Shown } from "./panels/panel.js";
import { type Problem, problemOf, within } from "./problem.js";

const COUNT = "query ExplorerCount($of: SpaceInput!) { tupleSpace(of: $of) { count columns } }";

interface CountData {
  readonly tupleSpace: { readonly count: string; readonly columns: string[] | null };
}

/** Has the server count the space in the editor, and keeps the newest answer. */
export class Counter {
  /** The last space that was counted. It stays in view, dimmed, while it is stale. */
  space: Shown | undefined;
  stale = true;
  /** What is wrong with the input. */
  problem: Problem | undefined;
  /** Why the server gave no verdict. */
  outage: Problem | undefined;
  private readonly counting: Latest;

  constructor(
    private readonly api: Api,
    redraw: () => void,
    private readonly onSpace: (space: Shown | undefined) => void,
  ) {
    this.counting = new Latest(redraw);
  }

  /** The input has changed. */
  invalidate(): void {
    this.counting.abort();
    this.stale = true;
    this.onSpace(undefined);
  }

  /** `read` gives the spec, or throws what is wrong with it. */
  count(read: () => Spec, seed: string | undefined): void {
    this.invalidate();
    this.outage = undefined;
    this.counting.run(
      async (signal) => {
        const of = read();
        const { count, columns } = (await this.api.query<CountData>(COUNT, { of }, signal)).tupleSpace;
        this.space = {
          spec: seed === undefined ? of : { shuffle: { of, seed } },
          count: BigInt(count),
          columns,
        };
        this.stale = false;
        this.problem = undefined;
        this.onSpace(this.space);
      },
      (error) => {
        const problem = problemOf(error);
        this.problem = error instanceof EverywayError ? (within(problem, "of") ?? problem) : undefined;
        this.outage = this.problem ? undefined : problem;
      },
    );
  }
}
