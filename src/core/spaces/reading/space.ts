import { badInput, quoted } from "../../ground/errors.js";
import { formatNote, type Note } from "../../ground/notes.js";
import { isPlainObject } from "../../ground/values.js";
import { finish } from "../../ground/work.js";
import { lowestRank, type Source } from "../source.js";
import { TupleIterator } from "./iterators.js";
import { rankOfRecord } from "./records.js";
import { Sequence } from "./sequence.js";

/** A finite, ordered, immutable set of tuples, ranked from 0, that is never held in memory. */
export class Space<Tuple> extends Sequence<Tuple> {
  readonly #source: Source;
  readonly #notes: readonly Note[];
  /** The name of each position, where all have one. */
  readonly columns: readonly string[] | null;

  private constructor(source: Source, notes: readonly Note[]) {
    super(source, null);
    this.#source = source;
    this.#notes = notes;
    this.columns = source.shape.columns;
  }

  /** @internal */
  static of<Tuple>(source: Source, notes: readonly Note[] = []): Space<Tuple> {
    return new Space(source, notes);
  }

  /** @internal */
  static notesOf(space: Space<unknown>): readonly Note[] {
    return space.#notes;
  }

  /** @internal */
  static sourceOf(space: Space<unknown>): Source {
    return space.#source;
  }

  /** @internal */
  protected override over(source: Source): this {
    return new Space(source, this.#notes) as this;
  }

  /** Likely slips in the definition, such as a rule's value that no item equals. Each begins with its path. */
  get notes(): string[] {
    return this.#notes.map(formatNote);
  }

  /** The lowest rank that holds this tuple; undefined if none does. */
  rankOf(tuple: Readonly<Tuple>): bigint | undefined {
    const source = this.#source;
    if (Array.isArray(tuple)) return finish(lowestRank(source, tuple)) ?? undefined;
    if (!isPlainObject(tuple)) throw badInput(`expected a tuple, found ${quoted(tuple)}`, ["tuple"]);
    return finish(rankOfRecord(source, tuple)) ?? undefined;
  }

  /** Faster, by reusing arrays: each tuple is valid until the next, and must not be changed. */
  borrow(): IterableIterator<Readonly<Tuple>> {
    return new TupleIterator(this.#source, true) as IterableIterator<Tuple>;
  }
}
