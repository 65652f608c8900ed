export interface Options<Value = unknown, Name = string | null> extends OptionCounts<Value, Name> {
  /** Likely slips in the matches, such as a value that no item equals. */
  readonly notes: readonly string[];
}

export interface OptionCounts<Value = unknown, Name = string | null> {
  /** The tuples that meet all of the given matches. */
  readonly count: bigint;
  /**
   * For a product, a zip or a draw, an entry for each position. Its counts leave out the matches on that one
   * position, so they show what a change of mind would give. For a selection, one entry, which counts the tuples that
   * hold each value anywhere.
   */
  readonly columns: readonly ColumnOptions<Value, Name>[];
}

export interface ColumnOptions<Value = unknown, Name = string | null> {
  readonly column: Name;
  readonly position: number | null;
  /** Each different value once, in item order, those with a count of 0 too. */
  readonly values: readonly ValueCount<Value>[];
}

export interface ValueCount<Value = unknown> {
  readonly value: Value;
  readonly count: bigint;
}

/** The counts for each label, before labels are turned into values. */
export interface LabelCounts {
  /** The tuples whose labels are all allowed. */
  readonly count: bigint;
  /** For each label, the tuples that hold it and whose other labels are all allowed. Copies in a row count once. */
  readonly byLabel: readonly bigint[];
}
