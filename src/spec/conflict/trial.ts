// Asks whether a spec has a tuple that meets some matches. Each match becomes one more rule, and search answers.

import type { Match, Rule } from "../../core/constraints/rule.js";
import { Budget } from "../../core/ground/budget.js";
import { badInput, EverywayError, grouped, type InputPath, prefixed } from "../../core/ground/errors.js";
import { Meter } from "../../core/ground/meter.js";
import type { Numerals } from "../../core/ground/numerals.js";
import { ready, unlessTooComplex, type Work, within } from "../../core/ground/work.js";
import { hasTuple } from "../../core/questions/conflict/has-tuple.js";
import { refutationOf } from "../../core/questions/conflict/refutation.js";
import type { Source } from "../../core/spaces/source.js";
import type { Type } from "../../options/declaration.js";
import { SPACE } from "../../options/space.js";
import { optionsIn } from "../build.js";
import { KINDS } from "../kinds/index.js";
import type { Builder, Kind, KindName } from "../kinds/kind.js";
import type { SpecLimits } from "../limits.js";
import type { Spec } from "../types.js";
import { uncountedOf } from "../uncounted.js";

/** A canonical spec. From the library, its items may be any values, and a space without rules may be `built` already. */
export type Definition = Spec & { readonly built?: Source };

interface Numbered {
  readonly match: Match;
  readonly index: number;
}

/** Reading is done, so what is left is to look for a tuple. */
type HasTuple = () => Work<boolean>;

export class SpecTrial {
  /** The rules that propagation did not need, where it showed that there is no tuple. */
  readonly cleared = new Set<unknown>();

  constructor(
    private readonly limits: SpecLimits,
    private readonly numerals: readonly Numerals[],
  ) {}

  /** Reads and checks the spec, which is at `at`. A match may name a column that only some parts of a chain have. */
  *open(spec: Definition, at: InputPath, matches: readonly Numbered[]): Work<HasTuple> {
    const parts = partsOf(spec, at);
    const misses = new Map<Numbered, number>();
    const tests: HasTuple[] = [];
    for (const part of parts) {
      for (let asked = matches, isPossible = true; ; ) {
        try {
          const test = yield* this.openPart(part.spec, part.at, asked);
          if (isPossible) tests.push(test);
          break;
        } catch (error) {
          const [list, index, key] = error instanceof EverywayError ? error.path : [];
          const missed = list === "given" && key !== undefined && asked.find((one) => one.index === index);
          if (!missed) throw error;
          misses.set(missed, (misses.get(missed) ?? 0) + 1);
          if (misses.get(missed) === parts.length) throw error;
          // What a tuple lacks meets every `notIn`, and no `in`.
          isPossible &&= !missed.match.in;
          asked = asked.filter((one) => one !== missed);
        }
      }
    }
    return () => someGives(true, tests);
  }

  private *openPart(spec: Definition, at: InputPath, matches: readonly Numbered[]): Work<HasTuple> {
    const { product } = spec;
    if (
      product &&
      matches.length === 0 &&
      !product.where?.length &&
      product.factors.some(({ space }) => space)
    ) {
      // The factors are independent, so none has to be counted.
      const tests: HasTuple[] = [];
      for (const [i, factor] of product.factors.entries()) {
        const alone = factor.space ?? { product: { factors: [factor] } };
        tests.push(yield* this.open(alone, [...at, "product", "factors", i, "space"], []));
      }
      return function* () {
        return !(yield* someGives(false, tests));
      };
    }
    if (takesRules(spec)) return yield* this.openFamily(spec, at, matches);
    const built = yield* this.builder().space(spec, at);
    if (matches.length === 0) return () => ready(built.count > 0n);
    checkListable(built, this.limits);
    // As the only factor of a product, any space can take rules. Its tuples are then listed.
    return yield* this.openFamily(
      { product: { factors: [{ space: { built } as Definition }] } },
      at,
      matches,
    );
  }

  private *openFamily(spec: Spec, at: InputPath, matches: readonly Numbered[]): Work<HasTuple> {
    const { limits, cleared } = this;
    const [name] = Object.keys(spec) as KindName[];
    // Subsets take rules only in their default order, and the order does not matter here.
    const { where = [], order: _, ...options } = spec[name] as NonNullable<Spec["subsets"]>;
    // biome-ignore lint/suspicious/noThenProperty: it holds no function, so nothing takes this for a promise
    const demands = matches.map(({ match }): Rule => ({ require: { if: [], then: [match] } }));
    const ruled = { [name]: { ...options, where: where.concat(demands) } };
    /** An error in one of the added rules is an error in its match. */
    function* placed<Result>(work: Work<Result>): Work<Result> {
      try {
        return yield* work;
      } catch (error) {
        if (!(error instanceof EverywayError)) throw error;
        const { code, reason, path } = error;
        const match =
          path[1] === "where" && code === "BAD_USER_INPUT" && matches[Number(path[2]) - where.length];
        if (match) throw badInput(reason, ["given", match.index, ...path.slice(path.indexOf("then") + 2)]);
        throw prefixed(at, error);
      }
    }
    const count = (maxStates: number) => placed(this.builder(maxStates).space(ruled));
    const uncounted = yield* placed(uncountedOf(ruled, this.builder(), limits));
    const source = uncounted ? null : yield* count(limits.maxStates);
    return function* () {
      if (source) return source.count > 0n;
      const problem = uncounted && "problem" in uncounted ? uncounted.problem : null;
      const refutation =
        problem && (yield* unlessTooComplex(refutationOf(problem, new Meter(new Budget(limits)))));
      if (refutation) {
        const used = new Set(refutation.map(([, index]) => index));
        for (const [index, rule] of where.entries()) if (!used.has(index)) cleared.add(rule);
        return false;
      }
      return yield* hasTuple({ uncounted, backwards: false, count }, problem, limits.maxStates);
    };
  }

  /** Unlike `SpaceBuilder`, it makes no key for a cache, so items need not be JSON. */
  private builder(maxStates = this.limits.maxStates): Builder {
    const builder: Builder = {
      budget: new Budget({ ...this.limits, maxStates }),
      numerals: this.numerals,
      *space(spec: Definition, path = []) {
        if (spec.built) return spec.built;
        const [name] = Object.keys(spec) as KindName[];
        return yield* within(
          [...path, name],
          (KINDS[name] as Kind<KindName>).build(optionsIn(spec, name), builder),
        );
      },
    };
    return builder;
  }
}

/** Whether there is a tuple does not depend on the order, so chains, reverses and shuffles need no count. */
export function partsOf(spec: Definition, at: InputPath): { spec: Definition; at: InputPath }[] {
  if (spec.reverse) return partsOf(spec.reverse, [...at, "reverse"]);
  if (spec.shuffle) return partsOf(spec.shuffle.of, [...at, "shuffle", "of"]);
  return spec.chain?.flatMap((part, i) => partsOf(part, [...at, "chain", i])) ?? [{ spec, at }];
}

function checkListable({ shape, count }: Source, { maxItems }: SpecLimits): void {
  const cause = "this space takes no rules, so matches are tried on a table of its tuples";
  if (shape.width === null && !shape.namesAllValues)
    throw badInput(`${cause}, and those vary in length; fix their size`, ["given"]);
  const reason = `${cause}, and ${grouped(count)} are too many (maxItems); ask about a slice of it, or of the space within`;
  if (count > maxItems) throw new EverywayError("TOO_COMPLEX", reason, ["given"], "maxItems");
}

function takesRules(spec: Definition): boolean {
  const type: Type | undefined = spec.built ? undefined : SPACE.fields[Object.keys(spec)[0] as KindName].type;
  return typeof type === "object" && "fields" in type && "where" in type.fields;
}

function* someGives(answer: boolean, tests: readonly HasTuple[]): Work<boolean> {
  for (const test of tests) if ((yield* test()) === answer) return true;
  return false;
}
