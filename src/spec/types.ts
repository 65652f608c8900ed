// A space as plain JSON: the contract's SpaceInput.
import type { Rule } from "../core/rules/rule.js";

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
  /** JSON values. That is checked when the spec is read, since no interface would pass for `Value`. */
  items?: readonly unknown[];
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
  where?: readonly Rule[];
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
  product: { factors: readonly FactorSpec[]; where?: readonly Rule[] };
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
