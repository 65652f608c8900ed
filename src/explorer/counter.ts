import { EverywayError, isTooComplex } from "../core/ground/errors.js";
import type { Spec } from "../spec/types.js";
import type { Api } from "./api.js";
import { Latest } from "./latest.js";
import { Layout } from "./layout.js";
import type { Accepted } from "./panels/panel.js";
import { noteOf, type Problem, problemOf, within } from "./problem.js";

const COUNT = "query ExplorerCount($of: SpaceInput!) { tupleSpace(of: $of) { count columns notes } }";

interface CountData {
  readonly tupleSpace: {
    readonly count: string;
    readonly columns: string[] | null;
    readonly notes: string[];
  };
}

/** Whether a question can still be asked of it, where it cannot be counted. */
function isSearchable(of: Spec): boolean {
  const { kind, measures } = new Layout(of, null);
  return ["product", "derangements", "groups"].includes(kind) || measures.length > 0;
}

function columnsOf({ product }: Spec): string[] | null {
  const names = product?.factors.flatMap(({ name }) => name ?? []) ?? [];
  return names.length === product?.factors.length ? names : null;
}

/** Has the server count the space in the editor, and keeps the newest answer. */
export class Counter {
  /** The last space that was counted. It stays in view, dimmed, while it is stale. */
  space: Accepted | undefined;
  stale = true;
  /** What is wrong with the input. */
  problem: Problem | undefined;
  /** Likely slips in it. */
  notes: readonly Problem[] = [];
  /** Why the server gave no verdict. */
  outage: Problem | undefined;
  private readonly counting: Latest;

  constructor(
    private readonly api: Api,
    redraw: () => void,
    private readonly onSpace: (space: Accepted | undefined) => void,
  ) {
    this.counting = new Latest(redraw);
  }

  /** The input has changed. */
  invalidate(): void {
    this.counting.abort();
    this.stale = true;
    this.notes = [];
    this.onSpace(undefined);
  }

  /** `read` gives the spec, or throws what is wrong with it. */
  count(read: () => Spec, seed: string | undefined): void {
    this.invalidate();
    this.outage = undefined;
    this.counting.run(
      async (signal) => {
        const of = read();
        const answer = await this.api.query<CountData>(COUNT, { of }, signal).catch((error) => {
          if (isTooComplex(error) && isSearchable(of)) return undefined;
          throw error;
        });
        const { count, columns = columnsOf(of), notes = [] } = answer?.tupleSpace ?? {};
        this.space = {
          of,
          spec: seed === undefined ? of : { shuffle: { of, seed } },
          count: count === undefined ? undefined : BigInt(count),
          layout: new Layout(of, columns),
        };
        this.notes = notes.map(noteOf);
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
