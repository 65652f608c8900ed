// One comparison of a PICT constraint, such as `[Size] <= 4096`. It is tried on each value here and now, and becomes
// the list of those that pass, so a check need know nothing of PICT's types, letter case or wildcards.
import { quoted } from "../../core/ground/errors.js";
import { nearest } from "../../core/ground/nearest.js";
import type { Note } from "../remark.js";
import { among, type Check, joined, nameOf, not } from "./checks.js";
import { caseless, NUMBER, numberOf, type Parameter, type Parameters } from "./parameters.js";
import type { Scanner } from "./scanner.js";

/** A number, or a text in capitals. */
type Key = number | string;

interface Relation {
  readonly holds: (a: Key, b: Key) => boolean;
  /** In a check. */
  readonly operator?: string;
}

/** A sign comes before those that it begins with. */
const RELATIONS: Record<string, Relation> = {
  "=": { operator: "==", holds: (a, b) => a === b },
  "<>": { operator: "!=", holds: (a, b) => a !== b },
  "<=": { operator: "<=", holds: (a, b) => a <= b },
  ">=": { operator: ">=", holds: (a, b) => a >= b },
  "<": { operator: "<", holds: (a, b) => a < b },
  ">": { operator: ">", holds: (a, b) => a > b },
  LIKE: { holds: (a, b) => isLike([...String(a)], [...String(b)]) },
};
const NEXT_NUMBER = new RegExp(NUMBER.source, "iy");
const MAX_PAIRS = 1_000_000;

const keysOf = ({ values, isNumeric }: Parameter): Key[] =>
  values.map(({ name }) => (isNumeric ? numberOf(name) : caseless(name)));
const typeOf = ({ name, isNumeric }: Parameter): string =>
  `${quoted(name)} holds ${isNumeric ? "numbers" : "text"}`;

export class TermReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly parameters: Parameters,
    private readonly note: Note,
  ) {}

  term(): Check {
    const { scanner } = this;
    if (scanner.accept("IsNegative")) return this.anyInvalid();
    if (scanner.accept("IsPositive")) return not(this.anyInvalid());
    scanner.expect("[", "a parameter in brackets, such as [Size]");
    const parameter = this.parameterNamed(scanner.until("]"));
    const isNegated = scanner.accept("NOT");
    const signs = isNegated ? ["IN", "LIKE"] : ["IN", ...Object.keys(RELATIONS)];
    const sign = signs.find((candidate) => scanner.accept(candidate));
    if (sign === undefined) throw scanner.unexpected(`one of ${signs.join(" ")}`);
    if (sign === "LIKE" && parameter.isNumeric)
      throw scanner.refusal(`LIKE is for text, and ${typeOf(parameter)}`);
    const check = sign === "IN" ? this.membership(parameter) : this.comparison(parameter, sign);
    return isNegated ? not(check) : check;
  }

  private anyInvalid(): Check {
    this.scanner.expect("(");
    const name = this.scanner.until(")").trim();
    const looked = name === "" ? [...this.parameters.values()] : [this.parameterNamed(name)];
    return joined(
      "||",
      looked.map((parameter) => among(parameter, (index) => parameter.values[index].isInvalid)),
    );
  }

  private membership(parameter: Parameter): Check {
    const { scanner } = this;
    const keys = keysOf(parameter);
    const [known, listed] = [new Set(keys), new Set<Key>()];
    scanner.expect("{");
    do listed.add(this.value(parameter, known));
    while (scanner.accept(","));
    scanner.expect("}", "a comma or }");
    return among(parameter, (index) => listed.has(keys[index]));
  }

  private comparison(left: Parameter, sign: string): Check {
    const { scanner } = this;
    const { holds, operator } = RELATIONS[sign];
    const keys = keysOf(left);
    if (!scanner.accept("[")) {
      const key = this.value(left, sign === "=" || sign === "<>" ? new Set(keys) : undefined);
      return among(left, (index) => holds(keys[index], key));
    }
    const right = this.parameterNamed(scanner.until("]"));
    if (left.isNumeric !== right.isNumeric)
      throw scanner.refusal(`${typeOf(left)} and ${typeOf(right)}, so they cannot be compared`);
    const both = [...left.items, ...right.items];
    const rightKeys = keysOf(right);
    const isSpeltOneWay = !left.isNumeric && new Set(both).size === new Set([...keys, ...rightKeys]).size;
    if (
      operator &&
      (both.every((item) => typeof item === "number") || (isSpeltOneWay && /^[=!]=/.test(operator)))
    )
      return { text: `${nameOf(left)} ${operator} ${nameOf(right)}` };
    if (keys.length * both.length > MAX_PAIRS)
      throw scanner.refusal(`${quoted(left.name)} and ${quoted(right.name)} have too many values to compare`);
    const cases = [...new Set(keys)].map((key) =>
      joined("&&", [
        among(left, (index) => keys[index] === key),
        among(right, (index) => holds(key, rightKeys[index])),
      ]),
    );
    return joined("||", cases);
  }

  /** A value that is not among the `known` is most likely a slip. */
  private value(parameter: Parameter, known?: ReadonlySet<Key>): Key {
    const { scanner } = this;
    const isText = scanner.accept('"');
    const typed = isText ? scanner.until('"') : scanner.match(NEXT_NUMBER);
    if (typed === undefined) throw scanner.unexpected("a number, or a text in double quotes");
    if (isText === parameter.isNumeric) {
      const advice = isText ? "compare it with a number, without quotes" : `write "${typed}" in quotes`;
      throw scanner.refusal(`${typeOf(parameter)}, so ${advice}`);
    }
    const key = isText ? caseless(typed) : numberOf(typed);
    if (known && !known.has(key)) {
      const owner = parameter.values.find(({ aliases }) => aliases.map(caseless).includes(caseless(typed)));
      const why = owner ? `; a constraint sees only the first name, ${quoted(owner.name)}` : "";
      this.note({
        place: scanner.place,
        text: `${quoted(parameter.name)} has no value ${quoted(typed)}${why}`,
      });
    }
    return key;
  }

  private parameterNamed(name: string): Parameter {
    const parameter = this.parameters.get(caseless(name.trim()));
    if (parameter) return parameter;
    const near = nearest(
      name,
      Array.from(this.parameters.values(), (other) => other.name),
    );
    const advice = near === undefined ? "add it, or remove this constraint" : `did you mean ${quoted(near)}?`;
    throw this.scanner.refusal(`there is no parameter ${quoted(name)}; ${advice}`);
  }
}

/** `*` is any run of characters, and `?` any one. On a mismatch, only the last `*` need take one more. */
function isLike(text: readonly string[], pattern: readonly string[]): boolean {
  let [at, next, star, starAt] = [0, 0, -1, 0];
  while (at < text.length) {
    if (pattern[next] === "*") [star, starAt] = [next++, at];
    else if (pattern[next] === "?" || pattern[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [++starAt, star + 1];
  }
  return pattern.slice(next).every((character) => character === "*");
}
