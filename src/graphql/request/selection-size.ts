// Bounds what validation and execution will have to look at: the selections with their fragments
// written out, and the pairs of them that validation compares because they could be merged.
import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
  TokenKind,
} from "graphql";
import { limitExceeded } from "../../core/ground/errors.js";
import type { ServiceLimits } from "../limits.js";

/** Validation's costs in units of one field: 5 comparisons, 20 characters of arguments, or 10 variables. */
const PAIRS_PER_FIELD = 5;
const CHARACTERS_PER_FIELD = 20;
const VARIABLES_PER_FIELD = 10;

interface Level {
  readonly fields: Map<string, FieldNode[]>;
  readonly spread: Set<string>;
  /** Validation compares the fields within an inline fragment once more for each one around them. */
  passes: number;
}

export function checkSelections(
  document: DocumentNode,
  fragments: Record<string, FragmentDefinitionNode>,
  limits: ServiceLimits,
): void {
  const size = new SelectionSize(fragments, limits);
  // Each operation's variables are checked against their uses in all its fragments.
  const operations = document.definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION);
  size.add((operations.length * countVariables(document)) / VARIABLES_PER_FIELD);
  for (const definition of document.definitions) {
    if ("selectionSet" in definition) size.measure([definition.selectionSet], 1, 0);
  }
}

class SelectionSize {
  private size = 0;

  constructor(
    private readonly fragments: Record<string, FragmentDefinitionNode>,
    private readonly limits: ServiceLimits,
  ) {}

  /** Selection sets that merge into one object of the response. */
  measure(sets: readonly SelectionSetNode[], passes: number, depth: number): void {
    const level: Level = { fields: new Map(), spread: new Set(), passes };
    for (const set of sets) this.collect(set, level, passes, depth);
    this.add(level.spread.size ** 2 / 2 / PAIRS_PER_FIELD);
    for (const nodes of level.fields.values()) {
      const characters = nodes.reduce((sum, node) => sum + argumentsLength(node), 0);
      const each = nodes.length / 2 / PAIRS_PER_FIELD + characters / CHARACTERS_PER_FIELD;
      this.add(level.passes * (nodes.length - 1) * each);
      const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
      if (inner.length > 0) this.measure(inner, level.passes + (inner.length > 1 ? 1 : 0), depth + 1);
    }
  }

  private collect({ selections }: SelectionSetNode, level: Level, passes: number, depth: number): void {
    const { maxNesting } = this.limits;
    if (depth > maxNesting) {
      throw limitExceeded("maxNesting", maxNesting, "fragments nest too deeply, or spread themselves");
    }
    this.add(selections.length);
    level.passes = Math.max(level.passes, passes);
    for (const node of selections) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        const same = level.fields.get(key);
        if (same) same.push(node);
        else level.fields.set(key, [node]);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        this.collect(node.selectionSet, level, passes + 1, depth + 1);
      } else if (!level.spread.has(node.name.value)) {
        level.spread.add(node.name.value);
        const fragment = this.fragments[node.name.value];
        if (fragment) this.collect(fragment.selectionSet, level, passes, depth + 1);
      }
    }
  }

  add(fields: number): void {
    const { maxFields } = this.limits;
    this.size += fields;
    if (this.size > maxFields) {
      throw limitExceeded("maxFields", maxFields, "the document selects or repeats too many fields");
    }
  }
}

function argumentsLength(node: FieldNode): number {
  return (node.arguments ?? []).reduce((sum, { loc }) => sum + (loc ? loc.end - loc.start : 0), 0);
}

function countVariables({ loc }: DocumentNode): number {
  let count = 0;
  for (let token = loc?.startToken ?? null; token; token = token.next) {
    if (token.kind === TokenKind.DOLLAR) count++;
  }
  return count;
}
