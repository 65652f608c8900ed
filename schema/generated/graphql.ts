/* eslint-disable */
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An integer of any size. Sent as a decimal string; accepted as one, or as a safe integer. */
  BigInt: { input: string | number; output: string; }
  /** An exact decimal, as a number or a string. The number 0.1 means one tenth. */
  Decimal: { input: string | number; output: string | number; }
  /**
   * Any JSON value; it comes back as it went in. Values are equal when their JSON is, whatever
   * the order of keys: 1 and "1" differ.
   */
  Value: { input: unknown; output: unknown; }
  _Any: { input: Record<string, unknown>; output: Record<string, unknown>; }
};

/**
 * How often the rows hold the interactions of one strength. An interaction of strength t is:
 * in a product, values in t columns; in subsets, t items, each in or out; in combinations, t items
 * together; in groups, t items in one group; in permutations and derangements, an item at a position
 * (1), or one item straight after another (2). Outside products, the items must differ.
 * Those that no tuple has are left out; where that is too costly to tell, they count, with a note.
 * In a product, "equally often" compares the interactions of the same columns.
 */
export type Balance = {
  __typename?: 'Balance';
  interactions: Scalars['BigInt']['output'];
  /** The fewest and the most rows that hold one. */
  least: Scalars['Int']['output'];
  /** How many of them no row holds. */
  missing: Scalars['BigInt']['output'];
  most: Scalars['Int']['output'];
  strength: Scalars['Int']['output'];
};

export type CitedRule = {
  __typename?: 'CitedRule';
  /** From `of` to the rule, as in: product, where, 2. */
  path: Array<Scalars['Value']['output']>;
  /** A check as it was typed; any other rule as a sentence. */
  text: Scalars['String']['output'];
};

export type ColumnOptions = {
  __typename?: 'ColumnOptions';
  column?: Maybe<Scalars['String']['output']>;
  position?: Maybe<Scalars['Int']['output']>;
  /** Each different value once, in item order, those with a count of 0 too. */
  values: Array<ValueCount>;
};

export type CompositionsInput = {
  maxPart?: InputMaybe<Scalars['Int']['input']>;
  /** Zero needs a size. */
  minPart?: InputMaybe<Scalars['Int']['input']>;
  /** The number of parts; any by default. */
  size?: InputMaybe<Scalars['Int']['input']>;
  total: Scalars['Int']['input'];
};

/** Items are kept as given, duplicates too. A null item makes the slot optional. */
export type FactorInput = {
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  name?: InputMaybe<Scalars['String']['input']>;
  range?: InputMaybe<RangeInput>;
  /**
   * In place of items. With a name it is one column that holds the inner tuple as a list (for
   * wildcards, braces and regex, the string). Without one its values and columns are spliced
   * in: its definition must fix their number, or name them all. Each part of a chain keeps its own
   * names; to a rule, a column that a tuple lacks is like a position past its end.
   */
  space?: InputMaybe<SpaceInput>;
};

/** A tuple without a rank. `values`, `text` and `record` are as in Tuple. Federation key: spaceId and values. */
export type FoundTuple = {
  __typename?: 'FoundTuple';
  /** Its place among the results, from 0. Null where another subgraph has named the tuple. */
  index?: Maybe<Scalars['BigInt']['output']>;
  record?: Maybe<Scalars['Value']['output']>;
  /** With `maximize` or `minimize`. A string without trailing zeros; to 20 significant digits if it has no end. */
  score?: Maybe<Scalars['Decimal']['output']>;
  spaceId: Scalars['ID']['output'];
  text: Scalars['String']['output'];
  values: Array<Maybe<Scalars['Value']['output']>>;
};


/** A tuple without a rank. `values`, `text` and `record` are as in Tuple. Federation key: spaceId and values. */
export type FoundTupleTextArgs = {
  field?: InputMaybe<Scalars['String']['input']>;
  separator?: InputMaybe<Scalars['String']['input']>;
};

/**
 * Each value is a group: a list in item order. Items count by position. The first group holds the
 * first item and is chosen by size, then lexicographically; the remaining items are split likewise.
 */
export type GroupsInput = {
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  /** The number of groups; any by default. */
  count?: InputMaybe<Scalars['Int']['input']>;
  /** Equal items are interchangeable, and take the place of the first. Of the splits that are then the same, the first is kept. */
  distinct?: InputMaybe<Scalars['Boolean']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  maxSize?: InputMaybe<Scalars['Int']['input']>;
  minSize?: InputMaybe<Scalars['Int']['input']>;
  range?: InputMaybe<RangeInput>;
  /** In place of the three above: the groups have these sizes, in any order. */
  sizes?: InputMaybe<Array<Scalars['Int']['input']>>;
  /** Every group must pass these, as a tuple of its own. */
  where?: InputMaybe<Array<RuleInput>>;
};

/** Items come from exactly one of `items`, `chars` and `range`, here and wherever these three appear. */
export type ItemsInput = {
  /** Nobody draws a member of a list that they are in, such as a household. Here and in `avoid`, a value that is no item is refused. */
  apart?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  /** Pairs in which the first does not draw the second, such as last year's draw. */
  avoid?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  loops?: InputMaybe<Loops>;
  /** Name each position after the item that began there, so that `record` says who draws whom. Needs different strings. */
  named?: InputMaybe<Scalars['Boolean']['input']>;
  range?: InputMaybe<RangeInput>;
  where?: InputMaybe<Array<RuleInput>>;
};

export type Loops =
  | 'ANY'
  /** No two draw each other. */
  | 'NO_SWAPS'
  /** Following the draws from anyone reaches everyone. */
  | 'SINGLE';

/**
 * Looks at one column or position (from 0), or with neither at the whole tuple. `in` is met when
 * some value looked at is listed, `notIn` when none is. Exactly one of the two is given.
 */
export type MatchInput = {
  column?: InputMaybe<Scalars['String']['input']>;
  field?: InputMaybe<Scalars['String']['input']>;
  in?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  notIn?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  position?: InputMaybe<Scalars['Int']['input']>;
};

export type OccursRule = {
  equals?: InputMaybe<Scalars['Int']['input']>;
  field?: InputMaybe<Scalars['String']['input']>;
  max?: InputMaybe<Scalars['Int']['input']>;
  min?: InputMaybe<Scalars['Int']['input']>;
  of: Array<InputMaybe<Scalars['Value']['input']>>;
};

/** Shareable in federation. Both flags are exact in both directions. */
export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
  hasPreviousPage: Scalars['Boolean']['output'];
  startCursor?: Maybe<Scalars['String']['output']>;
};

export type PartitionsInput = {
  /** No part comes twice. */
  distinct?: InputMaybe<Scalars['Boolean']['input']>;
  maxPart?: InputMaybe<Scalars['Int']['input']>;
  /** Zero needs a size. */
  minPart?: InputMaybe<Scalars['Int']['input']>;
  /** The number of parts; any by default. */
  size?: InputMaybe<Scalars['Int']['input']>;
  total: Scalars['Int']['input'];
};

/** Blanks around an alternative are dropped, an empty one is an empty string, and a backslash escapes. */
export type PipesInput = {
  or?: InputMaybe<Scalars['String']['input']>;
  separator?: InputMaybe<Scalars['String']['input']>;
  text: Scalars['String']['input'];
};

export type ProductInput = {
  factors: Array<FactorInput>;
  /** A factor that is a space may then have as many tuples as a list may have items. */
  where?: InputMaybe<Array<RuleInput>>;
};

export type Query = {
  __typename?: 'Query';
  _entities: Array<Maybe<_Entity>>;
  _service: _Service;
  /**
   * Why nothing fits. Null if some tuple meets all of `given`. Otherwise some of the rules and matches
   * that leave no tuple between them, and none of which is needless: without any one, there is a tuple.
   * The rules are the entries of `where`, `apart` and `avoid`. It needs no count.
   */
  tupleConflict?: Maybe<TupleConflict>;
  /** How many tuples the space has, exactly, without listing them. */
  tupleCount: Scalars['BigInt']['output'];
  /**
   * Few tuples of a product, such that whatever values any `strength` columns hold together in
   * some tuple of the space, they hold in one of these. Strength 2 is pairwise testing. The tuples
   * in `include` come first. The same input gives the same cover within a release, on any machine.
   * `stronger` asks for more among some columns. Combinations and subsets are covered too: see Balance.
   */
  tupleCover: TupleCover;
  /**
   * Exactly `rows` tuples that are even as a whole: rounds in which nobody meets twice, a Latin square,
   * an orthogonal array, a collection with quotas. The tuples in `include` come first, and count.
   * In order of importance: every row is in the space; no tuple comes again while the space has others;
   * the interactions of strength 1 come equally often, or as `shares` says; then those of 2, and so on
   * up to `strength`. It is the best found, and `balance` says how good that is. An empty space is
   * BAD_USER_INPUT. The same input gives the same design within a release, on any machine.
   */
  tupleDesign: TupleDesign;
  /**
   * Up to `first` tuples, found without counting the space, so it answers where a count is
   * TOO_COMPLEX. Fewer means that there are no more; a search that gives up is an error.
   * They come in the space's order, unless one of these is given:
   * `maximize` or `minimize`, a numeric expression as in `check`: the best first, exactly, with ties in
   * the space's order and without the tuples whose score is NaN; or `seed`: in a random order,
   * no rank twice, the same for the same seed within a release.
   * In a product or a selection, `maxShared` skips each tuple that shares more values than that with
   * one given before it, and `maxUses` each that holds a value which that many given ones hold.
   * A product's values count by column; a selection's wherever they stand, equal ones as often as both hold them.
   * `from` leaves out that many of the first results, so that a reader can go on where it stopped.
   */
  tupleSearch: Array<FoundTuple>;
  /** The space itself, for its id, count, pages, single tuples, samples and shards. */
  tupleSpace: TupleSpace;
  /** One page of the space: short for tupleSpace.tuples. */
  tuples: TupleConnection;
};


export type Query_EntitiesArgs = {
  representations: Array<Scalars['_Any']['input']>;
};


export type QueryTupleConflictArgs = {
  given?: InputMaybe<Array<MatchInput>>;
  of: SpaceInput;
};


export type QueryTupleCountArgs = {
  of: SpaceInput;
};


export type QueryTupleCoverArgs = {
  include?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  of: SpaceInput;
  seed?: InputMaybe<Scalars['String']['input']>;
  strength?: InputMaybe<Scalars['Int']['input']>;
  stronger?: InputMaybe<Array<StrongerInput>>;
};


export type QueryTupleDesignArgs = {
  include?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  of: SpaceInput;
  rows: Scalars['Int']['input'];
  seed?: InputMaybe<Scalars['String']['input']>;
  shares?: InputMaybe<Array<ShareInput>>;
  strength?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTupleSearchArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  maxShared?: InputMaybe<Scalars['Int']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  maximize?: InputMaybe<Scalars['String']['input']>;
  minimize?: InputMaybe<Scalars['String']['input']>;
  of: SpaceInput;
  seed?: InputMaybe<Scalars['String']['input']>;
};


export type QueryTupleSpaceArgs = {
  of: SpaceInput;
};


export type QueryTuplesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  of: SpaceInput;
};

/** Numbers from `from` to `to`, both included, in exact steps; a negative step counts down. */
export type RangeInput = {
  from: Scalars['Decimal']['input'];
  step?: InputMaybe<Scalars['Decimal']['input']>;
  /** In place of `step`: each number is the one before it times this, exactly. Positive, and not 1; `from` and `to` are positive. */
  times?: InputMaybe<Scalars['Decimal']['input']>;
  to: Scalars['Decimal']['input'];
};

/** JavaScript syntax with the u flag. Back-references and look-around are refused. */
export type RegexInput = {
  /** What a dot or a negated class ranges over; printable ASCII by default. */
  alphabet?: InputMaybe<Scalars['String']['input']>;
  /** In code points. Needed where the expression matches without bound. */
  maxLength?: InputMaybe<Scalars['Int']['input']>;
  source: Scalars['String']['input'];
};

/** A tuple that meets all of `if` must meet all of `then`. */
export type RequireRule = {
  if: Array<MatchInput>;
  then: Array<MatchInput>;
};

/**
 * A space with rules is the tuples that pass all of them, in the same order, ranked afresh from 0.
 * Bounds include their ends. `field` reads that field of object items. A sum or step reads numbers
 * and decimal strings exactly, and refuses any other value by name.
 */
export type RuleInput =
  /**
   * Keeps the tuples for which this expression is true. It is parsed, never run as code.
   *
   * Syntax, with JavaScript's precedence: numbers, quoted strings, true, false, null, brackets,
   * `! - * / % + < <= > >= == != && || ?:`, `x in [1, 2]` and `abs(x)`. A name is a column;
   * `$["File system"]` is one too, and `$[0]` a position. `x.price` reads a field.
   *
   * Over all of a tuple's values: `sum(x)`, `product(x)`, `min(x)`, `max(x)`, `mean(x)`, `distinct(x)`,
   * `count(condition)` and `count()`. Inside them `it` is the value, and a name is a field of it.
   * `every(team, count() <= 3)` splits the values by a key, and tests each part as a tuple of its own.
   * With two or more arguments, an aggregate reads those: `distinct(a, b, c) == 3`, `max(a, b)`.
   *
   * Where `it` is known, so are `$index`, its position from 0, and `$next`, the value after it; an
   * aggregate that reads `$next` leaves out the last value. `$[-1]` is the last position, and `x[y]` the
   * field or member that y names. `windows(n, condition)` tests each n values in a row as a tuple of their own.
   * `within(list, x)` is x, with that list as the tuple. `fills(c1, c2, …)` holds if each condition can have
   * a position of its own that meets it. `split(text, "/")` lists a text's parts, and `floor(x)` rounds down.
   *
   * Arithmetic is exact, and reads decimal strings as numbers. Arithmetic on a word, division by 0, and
   * a missing position or field give NaN: comparisons with it are false, except `!=`.
   */
  { check: Scalars['String']['input']; exclude?: never; maxEach?: never; maxRun?: never; occurs?: never; require?: never; step?: never; sum?: never; }
  |  /** Drops the tuples that meet all of these. */
  { check?: never; exclude: Array<MatchInput>; maxEach?: never; maxRun?: never; occurs?: never; require?: never; step?: never; sum?: never; }
  |  /** No value comes more often; 1 means all different. */
  { check?: never; exclude?: never; maxEach: Scalars['Int']['input']; maxRun?: never; occurs?: never; require?: never; step?: never; sum?: never; }
  |  /** No value comes more often in a row. */
  { check?: never; exclude?: never; maxEach?: never; maxRun: Scalars['Int']['input']; occurs?: never; require?: never; step?: never; sum?: never; }
  |  /** Bounds how many positions hold one of the given values. */
  { check?: never; exclude?: never; maxEach?: never; maxRun?: never; occurs: OccursRule; require?: never; step?: never; sum?: never; }
  |  { check?: never; exclude?: never; maxEach?: never; maxRun?: never; occurs?: never; require: RequireRule; step?: never; sum?: never; }
  |  /** Bounds each value minus the one before it. */
  { check?: never; exclude?: never; maxEach?: never; maxRun?: never; occurs?: never; require?: never; step: StepRule; sum?: never; }
  |  { check?: never; exclude?: never; maxEach?: never; maxRun?: never; occurs?: never; require?: never; step?: never; sum: SumRule; };

export type SelectionInput = {
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  /**
   * Equal items are interchangeable, so no tuple comes twice; they take the place of the first
   * in item order. False counts items by position, as Python's itertools does.
   */
  distinct?: InputMaybe<Scalars['Boolean']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  maxSize?: InputMaybe<Scalars['Int']['input']>;
  /** In place of `size`. Given only one of them, minSize is 1 and maxSize the number of items. */
  minSize?: InputMaybe<Scalars['Int']['input']>;
  range?: InputMaybe<RangeInput>;
  /** Any item may be used any number of times. */
  repeat?: InputMaybe<Scalars['Boolean']['input']>;
  size?: InputMaybe<Scalars['Int']['input']>;
  /** Sort the items first (all numbers, or all strings by code point). Else item order is as given. */
  sort?: InputMaybe<Scalars['Boolean']['input']>;
  /**
   * Permutations only. Of the tuples that these turn into each other, only the first is kept, and
   * rules read that one. ROTATION gives round tables and necklaces; both give bracelets.
   */
  upTo?: InputMaybe<Array<Symmetry>>;
  where?: InputMaybe<Array<RuleInput>>;
};

/**
 * A weight for each item of a product's column, in order; or, with neither `column` nor `position`, of
 * combinations. An item comes in its share of the rows, rounded up or down.
 */
export type ShareInput = {
  column?: InputMaybe<Scalars['String']['input']>;
  position?: InputMaybe<Scalars['Int']['input']>;
  weights: Array<Scalars['Decimal']['input']>;
};

export type ShuffleInput = {
  of: SpaceInput;
  seed: Scalars['String']['input'];
};

export type SliceInput = {
  from?: InputMaybe<Scalars['BigInt']['input']>;
  limit?: InputMaybe<Scalars['BigInt']['input']>;
  of: SpaceInput;
};

export type SpaceInput =
  /** Brace expansion as bash does it, in its order, with its duplicates; empty words are kept. */
  { braces: Scalars['String']['input']; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** One space after another. */
  { braces?: never; chain: Array<SpaceInput>; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Unordered selections, each written in item order: by size, then lexicographic. Needs a size. */
  { braces?: never; chain?: never; combinations: SelectionInput; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Ways to write a total as an ordered sum; lexicographic. */
  { braces?: never; chain?: never; combinations?: never; compositions: CompositionsInput; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Permutations in which no item keeps its place, lexicographic. Items count by position. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements: ItemsInput; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Ways to split items into unlabelled groups. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups: GroupsInput; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** The id of a TupleSpace. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id: Scalars['ID']['input']; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Ways to write a total as a sum, parts ascending; lexicographic. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions: PartitionsInput; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Ordered selections: by size, then lexicographic in item order. Without sizes, all items. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations: SelectionInput; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** `1,2|3,4`: a product written as text. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes: PipesInput; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** One value from each factor, the last varying fastest. No factors give one empty tuple. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product: ProductInput; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Every string that matches in full, once each: by length, then by code point. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex: RegexInput; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse: SpaceInput; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  /** Every tuple once, in an order fixed by the seed, in constant memory. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle: ShuffleInput; slice?: never; subsets?: never; wildcards?: never; zip?: never; }
  |  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice: SliceInput; subsets?: never; wildcards?: never; zip?: never; }
  |  /** The power set. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets: SubsetsInput; wildcards?: never; zip?: never; }
  |  /** `a#bc#d`. Like braces and regex, it gives tuples of one string. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards: WildcardsInput; zip?: never; }
  |  /** Tuple i is tuple i of every factor. Factors of unequal length are refused unless `shortest`. */
  { braces?: never; chain?: never; combinations?: never; compositions?: never; derangements?: never; groups?: never; id?: never; partitions?: never; permutations?: never; pipes?: never; product?: never; regex?: never; reverse?: never; shuffle?: never; slice?: never; subsets?: never; wildcards?: never; zip: ZipInput; };

export type StepRule = {
  equals?: InputMaybe<Scalars['Decimal']['input']>;
  field?: InputMaybe<Scalars['String']['input']>;
  max?: InputMaybe<Scalars['Decimal']['input']>;
  min?: InputMaybe<Scalars['Decimal']['input']>;
};

/** Whatever values any `strength` of these columns can hold together are covered too. */
export type StrongerInput = {
  columns: Array<Scalars['String']['input']>;
  strength: Scalars['Int']['input'];
};

/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type Subscription = {
  __typename?: 'Subscription';
  /** One event for each `size` tuples; only the last may be shorter, and none is empty. */
  tupleBatches: TupleBatch;
  /** Whole covers, each smaller than the one before, as they are found. The last is Query.tupleCover's. */
  tupleCover: TupleCover;
  /** Whole designs, each more even than the one before. The last is Query.tupleDesign's. */
  tupleDesign: TupleDesign;
  /** One event for each tuple of Query.tupleSearch, sent as soon as it is known. */
  tupleSearch: FoundTuple;
  /** One event for each tuple. */
  tuples: Tuple;
};


/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type SubscriptionTupleBatchesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  limit?: InputMaybe<Scalars['BigInt']['input']>;
  of: SpaceInput;
  perSecond?: InputMaybe<Scalars['Float']['input']>;
  size?: InputMaybe<Scalars['Int']['input']>;
};


/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type SubscriptionTupleCoverArgs = {
  include?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  of: SpaceInput;
  seed?: InputMaybe<Scalars['String']['input']>;
  strength?: InputMaybe<Scalars['Int']['input']>;
  stronger?: InputMaybe<Array<StrongerInput>>;
};


/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type SubscriptionTupleDesignArgs = {
  include?: InputMaybe<Array<Array<InputMaybe<Scalars['Value']['input']>>>>;
  of: SpaceInput;
  rows: Scalars['Int']['input'];
  seed?: InputMaybe<Scalars['String']['input']>;
  shares?: InputMaybe<Array<ShareInput>>;
  strength?: InputMaybe<Scalars['Int']['input']>;
};


/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type SubscriptionTupleSearchArgs = {
  from?: InputMaybe<Scalars['BigInt']['input']>;
  limit?: InputMaybe<Scalars['BigInt']['input']>;
  maxShared?: InputMaybe<Scalars['Int']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  maximize?: InputMaybe<Scalars['String']['input']>;
  minimize?: InputMaybe<Scalars['String']['input']>;
  of: SpaceInput;
  perSecond?: InputMaybe<Scalars['Float']['input']>;
  seed?: InputMaybe<Scalars['String']['input']>;
};


/**
 * A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most
 * `limit` tuples in rank order, at most `perSecond` tuples a second, then completes.
 */
export type SubscriptionTuplesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  limit?: InputMaybe<Scalars['BigInt']['input']>;
  of: SpaceInput;
  perSecond?: InputMaybe<Scalars['Float']['input']>;
};

export type SubsetOrder =
  /** As a counter whose lowest digit says how many of the first item are taken. */
  | 'BINARY'
  /** One item goes in or out at each step: rank r holds what BINARY has at r xor (r >> 1). Equal items need `distinct: false`. */
  | 'GRAY'
  /** By size, then lexicographic. */
  | 'SIZE';

export type SubsetsInput = {
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  /**
   * Equal items are interchangeable, so no tuple comes twice; they take the place of the first
   * in item order. False counts items by position, as Python's itertools does.
   */
  distinct?: InputMaybe<Scalars['Boolean']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  maxSize?: InputMaybe<Scalars['Int']['input']>;
  minSize?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<SubsetOrder>;
  range?: InputMaybe<RangeInput>;
  /** Sort the items first (all numbers, or all strings by code point). Else item order is as given. */
  sort?: InputMaybe<Scalars['Boolean']['input']>;
  /** Needs order SIZE. */
  where?: InputMaybe<Array<RuleInput>>;
};

export type SumRule = {
  /** Sum only these columns of a product. */
  columns?: InputMaybe<Array<Scalars['String']['input']>>;
  equals?: InputMaybe<Scalars['Decimal']['input']>;
  field?: InputMaybe<Scalars['String']['input']>;
  max?: InputMaybe<Scalars['Decimal']['input']>;
  min?: InputMaybe<Scalars['Decimal']['input']>;
};

export type SymbolInput = {
  /** Split into characters as a reader sees them (grapheme clusters). */
  chars?: InputMaybe<Scalars['String']['input']>;
  items?: InputMaybe<Array<InputMaybe<Scalars['Value']['input']>>>;
  range?: InputMaybe<RangeInput>;
  symbol: Scalars['String']['input'];
};

export type Symmetry =
  | 'REVERSAL'
  | 'ROTATION';

/** Federation key: spaceId and rank. */
export type Tuple = {
  __typename?: 'Tuple';
  /** Opaque; valid for this space alone, in pages and streams, on any server. */
  cursor: Scalars['String']['output'];
  rank: Scalars['BigInt']['output'];
  /** The values keyed by column; null where the tuple's positions are not all named. */
  record?: Maybe<Scalars['Value']['output']>;
  spaceId: Scalars['ID']['output'];
  /**
   * The values joined: strings as they are, lists joined in turn, nulls left out, the rest as
   * JSON. `field` shows that field of each object. The default separator is "" where all items
   * come from `chars`, the pattern's own for `pipes`, else one space. In a chain each part keeps its own.
   */
  text: Scalars['String']['output'];
  values: Array<Maybe<Scalars['Value']['output']>>;
};


/** Federation key: spaceId and rank. */
export type TupleTextArgs = {
  field?: InputMaybe<Scalars['String']['input']>;
  separator?: InputMaybe<Scalars['String']['input']>;
};

export type TupleBatch = {
  __typename?: 'TupleBatch';
  endCursor: Scalars['String']['output'];
  /** The rank of the first tuple, so that a gap between batches shows. */
  from: Scalars['BigInt']['output'];
  size: Scalars['Int']['output'];
  texts: Array<Scalars['String']['output']>;
  values: Array<Array<Maybe<Scalars['Value']['output']>>>;
};


export type TupleBatchTextsArgs = {
  field?: InputMaybe<Scalars['String']['input']>;
  separator?: InputMaybe<Scalars['String']['input']>;
};

export type TupleConflict = {
  __typename?: 'TupleConflict';
  /** Indexes into `given`, rising. */
  given: Array<Scalars['Int']['output']>;
  /** In the order in which they are written. */
  rules: Array<CitedRule>;
};

export type TupleConnection = {
  __typename?: 'TupleConnection';
  edges: Array<TupleEdge>;
  nodes: Array<Tuple>;
  pageInfo: PageInfo;
  totalCount: Scalars['BigInt']['output'];
};

export type TupleCover = {
  __typename?: 'TupleCover';
  /** How many of the interactions the rows of `include` hold: the coverage of an existing suite. */
  included: Scalars['BigInt']['output'];
  /** How many different combinations of `strength` columns with their values the space has. All are covered. */
  interactions: Scalars['BigInt']['output'];
  /** No cover has fewer tuples. */
  lowerBound: Scalars['Int']['output'];
  /** The space's notes, and one for each value that no tuple holds, and so no row tests. */
  notes: Array<Scalars['String']['output']>;
  tuples: Array<FoundTuple>;
};

export type TupleDesign = {
  __typename?: 'TupleDesign';
  /** For each strength from 1 up; for groups, from 2. */
  balance: Array<Balance>;
  notes: Array<Scalars['String']['output']>;
  /** The balance in plain words, such as "nobody meets twice". */
  summary: Scalars['String']['output'];
  tuples: Array<FoundTuple>;
};

export type TupleEdge = {
  __typename?: 'TupleEdge';
  cursor: Scalars['String']['output'];
  node: Tuple;
};

export type TupleOptions = {
  __typename?: 'TupleOptions';
  /**
   * For a product, a zip or a draw, an entry for each position. Its counts leave out the matches that look at
   * that one position, so that they show what a change of mind would give. For a selection, one entry
   * without column or position, which counts the tuples that hold each value anywhere.
   */
  columns: Array<ColumnOptions>;
  /** The tuples that meet all of `given`. */
  count: Scalars['BigInt']['output'];
  /** Likely slips in `given`, such as a value that no item equals. */
  notes: Array<Scalars['String']['output']>;
};

export type TupleShard = {
  __typename?: 'TupleShard';
  from: Scalars['BigInt']['output'];
  index: Scalars['Int']['output'];
  limit: Scalars['BigInt']['output'];
};

/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpace = {
  __typename?: 'TupleSpace';
  /** Null past the end. */
  at?: Maybe<Tuple>;
  /** The name of each position, where all have one. */
  columns?: Maybe<Array<Scalars['String']['output']>>;
  count: Scalars['BigInt']['output'];
  /** Holds the whole definition, so any server of this or a later release can resolve it. */
  id: Scalars['ID']['output'];
  /** Likely slips in the definition, such as a rule's value that no item equals. Each begins with its path. */
  notes: Array<Scalars['String']['output']>;
  /** What is left to choose in a product, a zip, a draw or a selection, once the matches in `given` are met. */
  options: TupleOptions;
  /** The lowest rank that holds these values, or null. */
  rankOf?: Maybe<Scalars['BigInt']['output']>;
  /** The first `size` tuples of this space's shuffle with this seed, each with its rank in this space. */
  sample: Array<Tuple>;
  /** Splits the space into `count` ranges; range i starts at floor(i * total / count). */
  shards: Array<TupleShard>;
  /**
   * A Relay connection. `from` jumps to a rank, in place of `after`. Without `first` or `last`
   * a page has 100 tuples. A page past the end is empty.
   */
  tuples: TupleConnection;
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceAtArgs = {
  rank: Scalars['BigInt']['input'];
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceOptionsArgs = {
  given?: InputMaybe<Array<MatchInput>>;
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceRankOfArgs = {
  values: Array<InputMaybe<Scalars['Value']['input']>>;
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceSampleArgs = {
  seed: Scalars['String']['input'];
  size: Scalars['Int']['input'];
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceShardsArgs = {
  count: Scalars['Int']['input'];
};


/** A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id. */
export type TupleSpaceTuplesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};

export type ValueCount = {
  __typename?: 'ValueCount';
  count: Scalars['BigInt']['output'];
  value?: Maybe<Scalars['Value']['output']>;
};

/** The last wildcard varies fastest, the longest symbol wins, and a backslash escapes. */
export type WildcardsInput = {
  symbols: Array<SymbolInput>;
  text: Scalars['String']['input'];
};

export type ZipInput = {
  factors: Array<FactorInput>;
  shortest?: InputMaybe<Scalars['Boolean']['input']>;
};

export type _Entity = FoundTuple | Tuple | TupleSpace;

export type _Service = {
  __typename?: '_Service';
  /** This schema, with Federation's directives. */
  sdl?: Maybe<Scalars['String']['output']>;
};

export type AnagramsQueryVariables = Exact<{ [key: string]: never; }>;


export type AnagramsQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', text: string }>, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } };

export type PipesQueryVariables = Exact<{ [key: string]: never; }>;


export type PipesQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', nodes: Array<{ __typename?: 'Tuple', values: Array<unknown | null>, text: string }> } };

export type WildcardsQueryVariables = Exact<{ [key: string]: never; }>;


export type WildcardsQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', text: string }> } };

export type PowerSetQueryVariables = Exact<{ [key: string]: never; }>;


export type PowerSetQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', values: Array<unknown | null> }> } };

export type DeepInADeckQueryVariables = Exact<{ [key: string]: never; }>;


export type DeepInADeckQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', rank: string, text: string }> } };

export type LiveLineUpsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type LiveLineUpsSubscription = { __typename?: 'Subscription', tuples: { __typename?: 'Tuple', rank: string, text: string } };

export type WithinBudgetQueryVariables = Exact<{ [key: string]: never; }>;


export type WithinBudgetQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', text: string }> } };

export type StraightsQueryVariables = Exact<{ [key: string]: never; }>;


export type StraightsQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', values: Array<unknown | null> }> } };

export type TestMatrixQueryVariables = Exact<{ [key: string]: never; }>;


export type TestMatrixQuery = { __typename?: 'Query', tuples: { __typename?: 'TupleConnection', totalCount: string, nodes: Array<{ __typename?: 'Tuple', record?: unknown | null }> } };

export type ConfiguratorQueryVariables = Exact<{ [key: string]: never; }>;


export type ConfiguratorQuery = { __typename?: 'Query', tupleSpace: { __typename?: 'TupleSpace', options: { __typename?: 'TupleOptions', count: string, columns: Array<{ __typename?: 'ColumnOptions', column?: string | null, values: Array<{ __typename?: 'ValueCount', value?: unknown | null, count: string }> }> } } };

export type PairwiseQueryVariables = Exact<{ [key: string]: never; }>;


export type PairwiseQuery = { __typename?: 'Query', tupleCover: { __typename?: 'TupleCover', interactions: string, lowerBound: number, tuples: Array<{ __typename?: 'FoundTuple', text: string }> } };

export type BestBasketsQueryVariables = Exact<{ [key: string]: never; }>;


export type BestBasketsQuery = { __typename?: 'Query', tupleSearch: Array<{ __typename?: 'FoundTuple', score?: string | number | null, text: string }> };

export type RoundsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type RoundsSubscription = { __typename?: 'Subscription', tupleDesign: { __typename?: 'TupleDesign', summary: string, tuples: Array<{ __typename?: 'FoundTuple', values: Array<unknown | null> }> } };

export type PageQueryVariables = Exact<{
  of: SpaceInput;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PageQuery = { __typename?: 'Query', tupleSpace: { __typename?: 'TupleSpace', id: string, count: string, tuples: { __typename?: 'TupleConnection', nodes: Array<{ __typename?: 'Tuple', spaceId: string, rank: string, values: Array<unknown | null>, text: string }>, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } } };

export type StreamSubscriptionVariables = Exact<{
  of: SpaceInput;
  from?: InputMaybe<Scalars['BigInt']['input']>;
  limit?: InputMaybe<Scalars['BigInt']['input']>;
  perSecond?: InputMaybe<Scalars['Float']['input']>;
}>;


export type StreamSubscription = { __typename?: 'Subscription', tuples: { __typename?: 'Tuple', spaceId: string, rank: string, values: Array<unknown | null>, text: string } };


export const AnagramsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Anagrams"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"permutations"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"chars"},"value":{"kind":"StringValue","value":"banana","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"sort"},"value":{"kind":"BooleanValue","value":true}}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}}]} as unknown as DocumentNode<AnagramsQuery, AnagramsQueryVariables>;
export const PipesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Pipes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"pipes"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"text"},"value":{"kind":"StringValue","value":"1,2|3,4","block":false}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"values"}},{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]}}]} as unknown as DocumentNode<PipesQuery, PipesQueryVariables>;
export const WildcardsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Wildcards"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"wildcards"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"text"},"value":{"kind":"StringValue","value":"a#bc#d","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"symbols"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"symbol"},"value":{"kind":"StringValue","value":"#","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"chars"},"value":{"kind":"StringValue","value":"123","block":false}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]}}]} as unknown as DocumentNode<WildcardsQuery, WildcardsQueryVariables>;
export const PowerSetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PowerSet"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"subsets"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"basil","block":false},{"kind":"StringValue","value":"olives","block":false},{"kind":"StringValue","value":"ham","block":false}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}}]}}]} as unknown as DocumentNode<PowerSetQuery, PowerSetQueryVariables>;
export const DeepInADeckDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"DeepInADeck"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"permutations"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"range"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"from"},"value":{"kind":"IntValue","value":"1"}},{"kind":"ObjectField","name":{"kind":"Name","value":"to"},"value":{"kind":"IntValue","value":"52"}}]}}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"StringValue","value":"1000000000000000000000000000000000000000000000000000000000000","block":false}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"3"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rank"}},{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]}}]} as unknown as DocumentNode<DeepInADeckQuery, DeepInADeckQueryVariables>;
export const LiveLineUpsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"LiveLineUps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"permutations"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"drums","block":false},{"kind":"StringValue","value":"bass","block":false},{"kind":"StringValue","value":"guitar","block":false},{"kind":"StringValue","value":"voice","block":false}]}}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"perSecond"},"value":{"kind":"IntValue","value":"4"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rank"}},{"kind":"Field","name":{"kind":"Name","value":"text"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"separator"},"value":{"kind":"StringValue","value":", ","block":false}}]}]}}]}}]} as unknown as DocumentNode<LiveLineUpsSubscription, LiveLineUpsSubscriptionVariables>;
export const WithinBudgetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"WithinBudget"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"combinations"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"soup","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"4.5"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"salad","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"6.2"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"pasta","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"9.3"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"steak","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"IntValue","value":"17"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"cake","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"5.1"}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"size"},"value":{"kind":"IntValue","value":"3"}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"sum"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"field"},"value":{"kind":"StringValue","value":"price","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"max"},"value":{"kind":"IntValue","value":"20"}}]}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"field"},"value":{"kind":"StringValue","value":"name","block":false}},{"kind":"Argument","name":{"kind":"Name","value":"separator"},"value":{"kind":"StringValue","value":" + ","block":false}}]}]}}]}}]}}]} as unknown as DocumentNode<WithinBudgetQuery, WithinBudgetQueryVariables>;
export const StraightsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Straights"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"combinations"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"range"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"from"},"value":{"kind":"IntValue","value":"2"}},{"kind":"ObjectField","name":{"kind":"Name","value":"to"},"value":{"kind":"IntValue","value":"14"}}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"size"},"value":{"kind":"IntValue","value":"5"}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"step"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"equals"},"value":{"kind":"IntValue","value":"1"}}]}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}}]}}]} as unknown as DocumentNode<StraightsQuery, StraightsQueryVariables>;
export const TestMatrixDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"TestMatrix"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"product"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"factors"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"os","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"linux","block":false},{"kind":"StringValue","value":"macos","block":false},{"kind":"StringValue","value":"windows","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"browser","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"chrome","block":false},{"kind":"StringValue","value":"safari","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"node","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"20"},{"kind":"IntValue","value":"24"}]}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"require"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"if"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"column"},"value":{"kind":"StringValue","value":"browser","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"in"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"safari","block":false}]}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"then"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"column"},"value":{"kind":"StringValue","value":"os","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"in"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"macos","block":false}]}}]}]}}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"exclude"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"column"},"value":{"kind":"StringValue","value":"os","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"in"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"windows","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"column"},"value":{"kind":"StringValue","value":"node","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"in"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"20"}]}}]}]}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"record"}}]}}]}}]}}]} as unknown as DocumentNode<TestMatrixQuery, TestMatrixQueryVariables>;
export const ConfiguratorDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Configurator"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tupleSpace"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"product"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"factors"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"size","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"S","block":false},{"kind":"StringValue","value":"M","block":false},{"kind":"StringValue","value":"L","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"colour","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"red","block":false},{"kind":"StringValue","value":"navy","block":false},{"kind":"StringValue","value":"white","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"fabric","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"cotton","block":false},{"kind":"StringValue","value":"wool","block":false}]}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"check"},"value":{"kind":"StringValue","value":"fabric != 'wool' || colour != 'white'","block":false}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"check"},"value":{"kind":"StringValue","value":"size != 'S' || colour == 'white'","block":false}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"options"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"given"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"column"},"value":{"kind":"StringValue","value":"fabric","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"in"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"wool","block":false}]}}]}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"count"}},{"kind":"Field","name":{"kind":"Name","value":"columns"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"column"}},{"kind":"Field","name":{"kind":"Name","value":"values"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"value"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<ConfiguratorQuery, ConfiguratorQueryVariables>;
export const PairwiseDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Pairwise"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tupleCover"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"product"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"factors"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"os","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"linux","block":false},{"kind":"StringValue","value":"macos","block":false},{"kind":"StringValue","value":"windows","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"browser","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"chrome","block":false},{"kind":"StringValue","value":"firefox","block":false},{"kind":"StringValue","value":"safari","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"node","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"20"},{"kind":"IntValue","value":"22"},{"kind":"IntValue","value":"24"}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"database","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"postgres","block":false},{"kind":"StringValue","value":"mysql","block":false},{"kind":"StringValue","value":"sqlite","block":false}]}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"tls","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"BooleanValue","value":false},{"kind":"BooleanValue","value":true}]}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"check"},"value":{"kind":"StringValue","value":"browser != 'safari' || os == 'macos'","block":false}}]}]}}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"interactions"}},{"kind":"Field","name":{"kind":"Name","value":"lowerBound"}},{"kind":"Field","name":{"kind":"Name","value":"tuples"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]}}]} as unknown as DocumentNode<PairwiseQuery, PairwiseQueryVariables>;
export const BestBasketsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"BestBaskets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tupleSearch"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"subsets"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"items"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"bread","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"2.8"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"1300"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"cheese","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"4.5"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"1000"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"apples","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"2.2"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"520"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"nuts","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"3.9"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"1200"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"eggs","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"3.1"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"860"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"oats","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"1.4"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"1900"}}]},{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"salmon","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"price"},"value":{"kind":"FloatValue","value":"7.5"}},{"kind":"ObjectField","name":{"kind":"Name","value":"kcal"},"value":{"kind":"IntValue","value":"620"}}]}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"where"},"value":{"kind":"ListValue","values":[{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"check"},"value":{"kind":"StringValue","value":"sum(price) <= 12","block":false}}]}]}}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"maximize"},"value":{"kind":"StringValue","value":"sum(kcal)","block":false}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"4"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"score"}},{"kind":"Field","name":{"kind":"Name","value":"text"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"field"},"value":{"kind":"StringValue","value":"name","block":false}},{"kind":"Argument","name":{"kind":"Name","value":"separator"},"value":{"kind":"StringValue","value":" + ","block":false}}]}]}}]}}]} as unknown as DocumentNode<BestBasketsQuery, BestBasketsQueryVariables>;
export const RoundsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"Rounds"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tupleDesign"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"groups"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"chars"},"value":{"kind":"StringValue","value":"ABCDEFGHIJKLMNO","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"minSize"},"value":{"kind":"IntValue","value":"3"}},{"kind":"ObjectField","name":{"kind":"Name","value":"maxSize"},"value":{"kind":"IntValue","value":"3"}}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"rows"},"value":{"kind":"IntValue","value":"7"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"tuples"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}}]}}]} as unknown as DocumentNode<RoundsSubscription, RoundsSubscriptionVariables>;
export const PageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Page"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"of"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SpaceInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tupleSpace"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"Variable","name":{"kind":"Name","value":"of"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"count"}},{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"spaceId"}},{"kind":"Field","name":{"kind":"Name","value":"rank"}},{"kind":"Field","name":{"kind":"Name","value":"values"}},{"kind":"Field","name":{"kind":"Name","value":"text"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}}]}}]} as unknown as DocumentNode<PageQuery, PageQueryVariables>;
export const StreamDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"Stream"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"of"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SpaceInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"BigInt"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"limit"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"BigInt"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"perSecond"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Float"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tuples"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"of"},"value":{"kind":"Variable","name":{"kind":"Name","value":"of"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"limit"},"value":{"kind":"Variable","name":{"kind":"Name","value":"limit"}}},{"kind":"Argument","name":{"kind":"Name","value":"perSecond"},"value":{"kind":"Variable","name":{"kind":"Name","value":"perSecond"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"spaceId"}},{"kind":"Field","name":{"kind":"Name","value":"rank"}},{"kind":"Field","name":{"kind":"Name","value":"values"}},{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]} as unknown as DocumentNode<StreamSubscription, StreamSubscriptionVariables>;