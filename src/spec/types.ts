// A space as plain JSON: the contract's SpaceInput.
import type { Value } from "../core/values.js";

/** An exact decimal, as a number or a string. */
type Decimal = number | string;
/** An integer of any size, as a decimal string, a bigint or a safe integer. */
type Whole = string | number | bigint;

export interface RangeSpec {
  from: Decimal;
  to: Decimal;
  step?: Decimal;
}

/** Exactly one of the three is given. */
export interface ItemsSpec {
  items?: readonly Value[];
  chars?: string;
  range?: RangeSpec;
}

interface SizedItemsSpec extends ItemsSpec {
  minSize?: number;
  maxSize?: number;
}

interface ChosenItemsSpec extends SizedItemsSpec {
  distinct?: boolean;
  sort?: boolean;
  where?: readonly RuleSpec[];
}

export interface SelectionSpec extends ChosenItemsSpec {
  size?: number;
  repeat?: boolean;
}

export interface SubsetsSpec extends ChosenItemsSpec {
  order?: "SIZE" | "BINARY";
}

export interface FactorSpec extends ItemsSpec {
  name?: string;
  space?: Spec;
}

interface SumsSpec {
  total: number;
  size?: number;
  minPart?: number;
  maxPart?: number;
}

/** Every kind of space, with its options. */
export interface SpecKinds {
  id: string;
  permutations: SelectionSpec;
  combinations: SelectionSpec;
  subsets: SubsetsSpec;
  product: { factors: readonly FactorSpec[]; where?: readonly RuleSpec[] };
  pipes: { text: string; separator?: string; or?: string };
  wildcards: { text: string; symbols: readonly (ItemsSpec & { symbol: string })[] };
  braces: string;
  regex: { source: string; maxLength?: number; alphabet?: string };
  derangements: ItemsSpec;
  partitions: SumsSpec & { distinct?: boolean };
  compositions: SumsSpec;
  groups: SizedItemsSpec & { count?: number };
  chain: readonly Spec[];
  zip: { factors: readonly FactorSpec[]; shortest?: boolean };
  slice: { of: Spec; from?: Whole; limit?: Whole };
  reverse: Spec;
  shuffle: { of: Spec; seed: string };
}

/** Exactly one kind is given. */
export interface Spec extends Partial<SpecKinds> {}

interface Bounds<Bound> {
  field?: string;
  min?: Bound;
  max?: Bound;
  equals?: Bound;
}

export interface MatchSpec {
  column?: string;
  position?: number;
  field?: string;
  in?: readonly Value[];
  notIn?: readonly Value[];
}

/** Exactly one rule is given. */
export interface RuleSpec {
  sum?: Bounds<Decimal> & { columns?: readonly string[] };
  step?: Bounds<Decimal>;
  occurs?: Bounds<number> & { of: readonly Value[] };
  maxEach?: number;
  maxRun?: number;
  exclude?: readonly MatchSpec[];
  require?: { if: readonly MatchSpec[]; then: readonly MatchSpec[] };
}
