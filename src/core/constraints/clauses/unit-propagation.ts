// Unit propagation: a clause with one literal left makes that literal true, which rules values out, which
// shortens further clauses. Every change is on a trail, so that it can be undone.
import { type Formula, negated } from "./formula.js";

export const OPEN = 0;
export const TRUE = 1;
export const FALSE = 2;

export class UnitPropagator {
  /** For each literal. */
  readonly truth: Uint8Array;
  /** For each value, 1 while it is possible; for each variable, how many of its values are. */
  readonly isPossible: Uint8Array;
  readonly sizes: Int32Array;
  /** Work done since the caller last set this to 0, in array reads. */
  steps = 0;
  /** For each atom, how many of its values are possible. */
  private readonly support: Int32Array;
  private readonly variableOfValue: Int32Array;
  /** A literal that became false, or the bitwise complement of a value that was ruled out. */
  private readonly trail: Int32Array;
  private length = 0;
  /** The trail's entries before this have had their consequences drawn. */
  private settled = 0;

  /** `onForced` is told of each clause that makes a literal true, and with -1 of one that fails. */
  constructor(
    private readonly formula: Formula,
    private readonly onForced?: (clause: number, literal: number) => void,
  ) {
    const { firstValue, variableOfAtom, valuesOfAtom } = formula;
    const values = firstValue[firstValue.length - 1];
    this.truth = new Uint8Array(2 * variableOfAtom.length);
    this.isPossible = new Uint8Array(values).fill(1);
    this.sizes = firstValue.subarray(1).map((end, variable) => end - firstValue[variable]);
    this.support = variableOfAtom.map((_, atom) => valuesOfAtom.starts[atom + 1] - valuesOfAtom.starts[atom]);
    this.variableOfValue = new Int32Array(values);
    for (let variable = 0; variable < this.sizes.length; variable++)
      this.variableOfValue.fill(variable, firstValue[variable], firstValue[variable + 1]);
    this.trail = new Int32Array(values + variableOfAtom.length);
  }

  /** For `undo`. */
  get mark(): number {
    return this.length;
  }

  /** Applies the clauses that have one literal from the start. False if nothing can pass. */
  start(): boolean {
    const { starts } = this.formula.clauses;
    for (let clause = 0; clause + 1 < starts.length; clause++)
      if (starts[clause + 1] - starts[clause] < 2 && !this.enforce(clause)) return false;
    return this.settle();
  }

  /** Gives a variable this value. False if that breaks a clause; it must be undone either way. */
  choose(value: number): boolean {
    if (this.isPossible[value] === 0) return false;
    const variable = this.variableOfValue[value];
    if (this.sizes[variable] === 1) return true;
    const { firstValue } = this.formula;
    for (let other = firstValue[variable]; other < firstValue[variable + 1]; other++)
      if (other !== value) this.ruleOut(other);
    this.findTrueAtoms(variable);
    return this.settle();
  }

  undo(mark: number): void {
    const { trail, truth, support } = this;
    const { starts, entries } = this.formula.atomsOfValue;
    while (this.length > mark) {
      const entry = trail[--this.length];
      if (entry >= 0) truth[entry] = truth[negated(entry)] = OPEN;
      else {
        this.isPossible[~entry] = 1;
        this.sizes[this.variableOfValue[~entry]]++;
        for (let at = starts[~entry]; at < starts[~entry + 1]; at++) support[entries[at]]++;
      }
    }
    this.settled = mark;
  }

  private settle(): boolean {
    const { starts, entries } = this.formula.clausesOfLiteral;
    while (this.settled < this.length) {
      const literal = this.trail[this.settled++];
      if (literal < 0) continue;
      this.steps += 3 * (starts[literal + 1] - starts[literal]);
      for (let at = starts[literal]; at < starts[literal + 1]; at++)
        if (!this.enforce(entries[at])) return false;
    }
    return true;
  }

  /** False if all of the clause's literals are. */
  private enforce(clause: number): boolean {
    const { truth } = this;
    const { starts, entries } = this.formula.clauses;
    let open = -1;
    for (let at = starts[clause]; at < starts[clause + 1]; at++) {
      const state = truth[entries[at]];
      if (state === FALSE) continue;
      if (state === TRUE || (open >= 0 && open !== entries[at])) return true;
      open = entries[at];
    }
    this.onForced?.(clause, open);
    if (open >= 0) this.makeTrue(open);
    return open >= 0;
  }

  /** The literal is open, so its variable has values on both sides of it. */
  private makeTrue(literal: number): void {
    const { firstValue, variableOfAtom, valuesOfAtom } = this.formula;
    const atom = literal >> 1;
    const variable = variableOfAtom[atom];
    const end = valuesOfAtom.starts[atom + 1];
    let at = valuesOfAtom.starts[atom];
    if (literal & 1) for (; at < end; at++) this.ruleOut(valuesOfAtom.entries[at]);
    else {
      for (let value = firstValue[variable]; value < firstValue[variable + 1]; value++) {
        if (at < end && valuesOfAtom.entries[at] === value) at++;
        else this.ruleOut(value);
      }
    }
    this.findTrueAtoms(variable);
  }

  private ruleOut(value: number): void {
    this.steps++;
    if (this.isPossible[value] === 0) return;
    const { starts, entries } = this.formula.atomsOfValue;
    this.isPossible[value] = 0;
    this.sizes[this.variableOfValue[value]]--;
    this.trail[this.length++] = ~value;
    this.steps += 4 + 2 * (starts[value + 1] - starts[value]);
    for (let at = starts[value]; at < starts[value + 1]; at++)
      if (--this.support[entries[at]] === 0) this.falsify(2 * entries[at]);
  }

  /** An atom is true once it holds all possible values, so it is among those of the first. */
  private findTrueAtoms(variable: number): void {
    const { starts, entries } = this.formula.atomsOfValue;
    let value = this.formula.firstValue[variable];
    for (; this.isPossible[value] === 0; value++) this.steps++;
    for (let at = starts[value]; at < starts[value + 1]; at++) {
      const atom = entries[at];
      if (this.support[atom] === this.sizes[variable] && this.truth[2 * atom] === OPEN)
        this.falsify(2 * atom + 1);
    }
  }

  private falsify(literal: number): void {
    this.truth[literal] = FALSE;
    this.truth[negated(literal)] = TRUE;
    this.trail[this.length++] = literal;
  }
}
