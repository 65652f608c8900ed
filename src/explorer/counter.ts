import { EverywayError, isTooComplex } from "../core/ground/errors.js";
import type { Spec } from "../spec/types.js";
import type { Api } from "./api.js";
import { type Conflict, conflictOf } from "./conflict.js";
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
  return ["product", "permutations", "derangements", "groups"].includes(kind) || measures.length > 0;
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
  /** The rules at fault, where nothing fits. */
  conflict: Conflict | undefined;
  /** Why the server gave no verdict. */
  outage: Problem | undefined;
  private readonly counting: Latest;

  constructor(
    private readonly api: Api,
    private readonly redraw: () => void,
    private readonly onSpace: (space: Accepted | undefined) => void,
  ) {
    this.counting = new Latest(redraw);
  }

  /** The input has changed. */
  invalidate(): void {
    this.counting.abort();
    this.stale = true;
    this.notes = [];
    this.conflict = undefined;
    this.onSpace(undefined);
  }

  /** Another space is about to be shown, to which the last answer says nothing. */
  clear(): void {
    this.space = undefined;
    this.problem = undefined;
  }

  /** `read` gives the spec, or nothing if there is none to count yet, or throws what is wrong with it. */
  count(read: () => Spec | undefined, seed: string | undefined): void {
    this.invalidate();
    this.outage = undefined;
    this.counting.run(
      async (signal) => {
        const of = read();
        if (!of) return this.clear();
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
        if (!this.space.count) await this.findConflict(this.space, signal);
      },
      (error) => {
        const problem = problemOf(error);
        this.problem = error instanceof EverywayError ? (within(problem, "of") ?? problem) : undefined;
        this.outage = this.problem ? undefined : problem;
      },
    );
  }

  /** A space that cannot be counted may turn out to be empty too. */
  private async findConflict(space: Accepted, signal: AbortSignal): Promise<void> {
    this.redraw();
    // Where the server cannot tell, the page says only that nothing fits.
    const conflict = await conflictOf(this.api, space.of, [], signal).catch(() => null);
    if (!conflict) return;
    this.conflict = conflict;
    this.space = { ...space, count: 0n };
    this.onSpace(this.space);
  }
}
