import { BYTES_PER_STATE, DEFAULT_MAX_STATES } from "../core/ground/budget.js";
import { DEFAULT_SPEC_LIMITS, type SpecLimits } from "../spec/limits.js";

export const MEBIBYTE = 2 ** 20;
/** Room for the largest space that may be counted, and for much else beside it. */
const ROOM_FOR_SPACES = DEFAULT_MAX_STATES * BYTES_PER_STATE + 64_000_000;

/** What operations may ask for, one by one and together. */
export interface ServiceLimits extends SpecLimits {
  readonly maxRequestBytes: number;
  readonly maxRequestObjects: number;
  readonly maxObjectKeys: number;
  readonly maxItemValues: number;
  readonly maxPageSize: number;
  readonly maxResponseBytes: number;
  readonly maxWorkMs: number;
  readonly maxTokens: number;
  readonly maxNesting: number;
  readonly maxFields: number;
  readonly maxDepth: number;
  readonly maxAliases: number;
  readonly maxDirectives: number;
  readonly maxHeldBytes: number;
  readonly maxCacheBytes: number;
}

export const DEFAULT_SERVICE_LIMITS: ServiceLimits = {
  ...DEFAULT_SPEC_LIMITS,
  maxRequestBytes: 4 * MEBIBYTE,
  // A real model of 15,000 rules has 255,000.
  maxRequestObjects: 500_000,
  // As many as a tuple may have columns.
  maxObjectKeys: 10_000,
  maxItemValues: 50_000,
  maxPageSize: 10_000,
  maxResponseBytes: 64 * MEBIBYTE,
  maxWorkMs: 30_000,
  // Room for the longest list, written into the document.
  maxTokens: 120_000,
  // A space within a product is four brackets deeper.
  maxNesting: 256,
  maxFields: 5000,
  maxDepth: 20,
  maxAliases: 500,
  maxDirectives: 500,
  maxHeldBytes: ROOM_FOR_SPACES,
  maxCacheBytes: ROOM_FOR_SPACES,
};
