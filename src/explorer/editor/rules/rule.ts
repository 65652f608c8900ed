// One rule on the page: its sentence, and whether it is in force.

import { isPlainObject, keyOf } from "../../../core/ground/values.js";
import { Undoable } from "../../undo.js";
import type { Namer } from "../../vocabulary.js";
import type { Options } from "../controls.js";
import { ORDER_RULES } from "./order.js";
import type { RuleKind, Sentence, Vocabulary } from "./parts.js";
import { PEOPLE_RULES } from "./people.js";
import { ROLES } from "./roles.js";
import { AS_JSON, SPEC_RULES } from "./sentences.js";

const KINDS = { ...PEOPLE_RULES, ...ORDER_RULES, roles: ROLES, ...SPEC_RULES };

export type RuleKey = keyof typeof KINDS;
export const RULE_KINDS: Readonly<Record<RuleKey, RuleKind>> = KINDS;

/** A rule as a link holds it, such as `{ rule: { apartBy: "Household" }, state: "off" }`. */
export interface StoredRule {
  readonly rule: unknown;
  readonly state?: "off" | "waiting";
}

export class Rule extends Undoable {
  isOn = true;
  /** Why it is not in force although it is on. */
  excuse: string | undefined;
  /** Undefined while a blank is left. */
  stored: StoredRule | undefined;
  /** A link may have a rule in force that names a value which no item has. It must stay in force, so it does not wait for these. */
  private excused: readonly string[] = [];

  constructor(
    readonly kind: RuleKind,
    readonly sentence: Sentence = kind.sentence(),
  ) {
    super();
  }

  /** As a sentence if one gives it back unchanged, or else as JSON. */
  static from({ rule, state }: StoredRule, vocabulary: Vocabulary): Rule {
    let made = new Rule(AS_JSON, AS_JSON.sentence(rule));
    const missing: string[] = [];
    try {
      const [[key, given]] = Object.entries(rule as object);
      const kind = RULE_KINDS[key as RuleKey];
      const sentence = kind.sentence(given);
      if (keyOf(sentence.save({ ...vocabulary, missing })) === keyOf(rule)) made = new Rule(kind, sentence);
    } catch {
      // The server says what is wrong with it, beside its JSON.
    }
    made.isOn = state !== "off";
    made.excused = state ? [] : missing;
    return made;
  }

  /** What was filled in. */
  get given(): unknown {
    return Object.values(Object(this.stored?.rule))[0];
  }

  /** For a rule such as "Keep apart by Household", which the user would not recognise as the server quotes it. */
  summary(nameOf: Namer): string | undefined {
    const { given, kind } = this;
    return kind.toSpec && `${kind.label}: ${nameOf(isPlainObject(given) ? Object.values(given) : given)}`;
  }

  /** What it adds to the spec's lists, as in `{ where: [rule] }`. Throws where a blank cannot be read. */
  save(vocabulary: Vocabulary): Options {
    const missing: string[] = [];
    const rule = this.read({ ...vocabulary, missing });
    const awaited = missing.filter((name) => !this.excused.includes(name));
    const { toSpec = (): Options => ({ where: [rule] }) } = this.kind;
    const options =
      rule === undefined || !this.isOn ? undefined : toSpec(Object.values(Object(rule))[0], vocabulary);
    if (rule === undefined) this.excuse = "This counts once it is filled in.";
    else if (awaited.length > 0)
      this.excuse = `Not in force until ${awaited.join(" or ")} is back in the list.`;
    else this.excuse = options ? undefined : "Not in force: this family has no such rule.";
    const state = this.isOn ? this.excuse && "waiting" : "off";
    this.stored = rule === undefined ? undefined : { rule, ...(state && { state }) };
    return (!state && options) || {};
  }

  /** A rule that is off is read too, so that it follows renames, but a slip in it holds nothing up. */
  private read(vocabulary: Vocabulary): unknown {
    try {
      return this.sentence.save(vocabulary);
    } catch (error) {
      if (this.isOn) throw error;
      return undefined;
    }
  }
}
