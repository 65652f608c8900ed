import { EverywayError, isTooComplex } from "../core/ground/errors.js";
import type { Spec } from "../spec/types.js";
import type { Api } from "./api.js";
import { type Conflict, conflictOf } from "./conflict.js";
import { Latest } from "./latest.js";
import { Layout } from "./layout.js";
import type { Accepted } from "./panels/panel.js";
import type { Tabs } from "./panels/tabs.js";
import { noteOf, type Problem, problemOf, within } from "./problem.js";

const COUNT = "query ExplorerCount($of: SpaceInput!) { tupleSpace(of: $of) { count columns notes } }";

/** A job's answer waits this long for the count, which brings any fault of the input, and then goes ahead without it. */
const PATIENCE_MS = 300;

interface CountData {
  readonly tupleSpace: {
    readonly count: string;
    readonly columns: string[] | null;
    readonly notes: string[];
  };
}

/** Whether a question can still be asked of it, where it cannot be counted. */
function isSearchable({ kind, measures }: Layout): boolean {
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
    private readonly tabs: Tabs,
  ) {
    this.counting = new Latest(redraw);
  }

  /** The input has changed. */
  invalidate(): void {
    this.counting.abort();
    this.stale = true;
    this.notes = [];
    this.conflict = undefined;
    this.tabs.reset(undefined);
  }

  /** Another link or job is being opened, so the last answer does not stay in view. */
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
        const spec = seed === undefined ? of : { shuffle: { of, seed } };
        const uncounted = { of, spec, count: undefined, layout: new Layout(of, columnsOf(of)) };
        const patience = setTimeout(() => {
          const space: Accepted = { ...uncounted, isCounting: true };
          if (!signal.aborted && this.tabs.canAnswer(space)) this.show(space);
        }, PATIENCE_MS);
        const answer = await this.api
          .query<CountData>(COUNT, { of }, signal)
          .catch((error) => {
            if (!isTooComplex(error) || !isSearchable(uncounted.layout)) throw error;
          })
          .finally(() => clearTimeout(patience));
        if (answer) {
          const { count, columns, notes } = answer.tupleSpace;
          this.notes = notes.map(noteOf);
          this.show({ of, spec, count: BigInt(count), layout: new Layout(of, columns) });
        } else this.show(uncounted);
        // A space that cannot be counted may turn out to be empty too.
        if (this.space?.count) return;
        // Where the server cannot tell why, the page says only that nothing fits.
        const conflict = await conflictOf(this.api, of, [], signal).catch(() => null);
        if (!conflict) return;
        this.conflict = conflict;
        this.show({ ...uncounted, count: 0n });
      },
      (error) => {
        this.invalidate();
        const problem = problemOf(error);
        this.problem = error instanceof EverywayError ? (within(problem, "of") ?? problem) : undefined;
        this.outage = this.problem ? undefined : problem;
      },
    );
  }

  private show(space: Accepted): void {
    this.space = space;
    this.stale = false;
    this.problem = undefined;
    this.tabs.reset(space);
    this.redraw();
  }
}
