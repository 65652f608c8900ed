// Random expressions, each with its text and a plain function that says what it means. Shares no code with src.
import { jsonKey } from "../support/laws.js";

class Fraction {
  constructor(
    readonly top: bigint,
    readonly bottom = 1n,
  ) {
    const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
    const by = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    [this.top, this.bottom] = [top / by, bottom / by];
  }
}

export function fraction(value) {
  if (value instanceof Fraction) return value;
  if (!/^(string|number)$/.test(typeof value) || !/^-?\d+(\.\d+)?$/.test(`${value}`)) return null;
  const [whole, digits = ""] = `${value}`.split(".");
  return new Fraction(BigInt(whole + digits), 10n ** BigInt(digits.length));
}

const isNumber = (value) => value instanceof Fraction || typeof value === "number";
const numeric = (on) => (x, y) => (fraction(x) && fraction(y) ? on(fraction(x), fraction(y)) : undefined);
const plus = numeric((x, y) => new Fraction(x.top * y.bottom + y.top * x.bottom, x.bottom * y.bottom));
const times = numeric((x, y) => new Fraction(x.top * y.top, x.bottom * y.bottom));
export const over = numeric((x, y) => (y.top ? new Fraction(x.top * y.bottom, x.bottom * y.top) : undefined));
const minus = (x, y) => plus(x, times(y, -1));
const rest = numeric((x, y) =>
  y.top ? minus(x, times(y, new Fraction(over(x, y).top / over(x, y).bottom))) : undefined,
);

function order(x, y) {
  if (fraction(x) && fraction(y)) return Number(minus(x, y).top);
  return typeof x === "string" && typeof y === "string" ? Buffer.from(x).compare(Buffer.from(y)) : Number.NaN;
}

export const naiveKey = (value) =>
  isNumber(value) ? `${fraction(value).top}/${fraction(value).bottom}` : `${jsonKey(value)}`;
const equal = (x, y) =>
  isNumber(x) || isNumber(y) ? order(x, y) === 0 : x !== undefined && naiveKey(x) === naiveKey(y);
const field = (value, name) =>
  value && typeof value === "object" && !(value instanceof Fraction) ? value[name] : undefined;
const best = (sign) => (values) =>
  values.every(fraction) ? values.map(fraction).sort((x, y) => sign * order(x, y))[0] : undefined;

const ARITHMETIC = { "+": plus, "-": minus, "*": times, "/": over, "%": rest };
const COMPARISONS = {
  "==": equal,
  "!=": (x, y) => !equal(x, y),
  "<": (x, y) => order(x, y) < 0,
  "<=": (x, y) => order(x, y) <= 0,
  ">": (x, y) => order(x, y) > 0,
  ">=": (x, y) => order(x, y) >= 0,
};
const LOGIC = {
  "&&": (x, y) => x === true && y === true,
  "||": (x, y) => x === true || y === true,
  "==": equal,
  "!=": COMPARISONS["!="],
};
const FOLDS = {
  sum: (values) => values.reduce(plus, 0),
  product: (values) => values.reduce(times, 1),
  min: best(1),
  max: best(-1),
  mean: (values) => over(values.reduce(plus, 0), values.length),
};

const FOLDS_OF_ANY = {
  ...FOLDS,
  count: (values) => values.filter((value) => value === true).length,
  distinct: (values) => new Set(values.map(naiveKey)).size,
};
const floor = (x) => {
  const part = rest(x, 1);
  return part && minus(minus(x, part), part.top < 0n ? 1 : 0);
};

/** Tries every way to give each condition a position. */
const canFill = ([first, ...others], taken: number[] = []) =>
  !first || first.some((met, i) => met === true && !taken.includes(i) && canFill(others, [...taken, i]));

export type Flavour = "numbers" | "mixed" | "objects";
export const FLAVOURS: Flavour[] = ["numbers", "mixed", "objects"];
const NUMBERS = [0, 1, 1, 2, 2, 3, 4, 5, -1, -2, 0.5, 1.5];
const MIXED = [0, 1, 2, "2", "2.0", "10", "a", "b", "", "\u{1F600}", "\uFF5E", true, false, null];

export class Dice {
  constructor(private state: number) {}

  below(bound: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % bound;
  }

  among<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }

  /** The first object has the field `q`, which others may lack. */
  items(flavour: Flavour, count: number) {
    return Array.from({ length: count }, (_, i) => {
      if (flavour !== "objects") return this.among(flavour === "mixed" ? MIXED : [...NUMBERS, "2", "0.50"]);
      const q = i === 0 || this.below(2) ? { q: this.among(MIXED) } : {};
      const list = Array.from({ length: this.below(3) }, () => ({ p: this.among(NUMBERS) }));
      const to = { a: this.among(NUMBERS), b: this.among(NUMBERS) };
      const can = this.among(["a", "a/b", "b / c", ""]);
      return { p: this.among(NUMBERS), t: this.among(["a", "b", "c"]), list, to, can, ...q };
    });
  }
}

/** `meaning` takes { tuple, record }, and gives undefined for NaN. */
export function randomExpression(
  dice: Dice,
  flavour: Flavour,
  columns: string[],
  want: "number" | "condition" = "condition",
) {
  const made = (text, meaning) => ({ text, meaning });
  const literal = (value) => made(JSON.stringify(value), () => value);
  const fieldOf = (of, name) =>
    made(of.text === "it" && dice.below(2) ? name : `${of.text}.${name}`, (at) =>
      field(of.meaning(at), name),
    );
  const it = made("it", (at) => at.it);
  const joined = (table, left, right, sign = dice.among(Object.keys(table))) =>
    made(`(${left.text} ${sign} ${right.text})`, (at) => table[sign](left.meaning(at), right.meaning(at)));
  const index = made("$index", (at) => at.index);
  /** Its text is "§" until the function that it belongs to is written. */
  const next = made("§", (at) => at.tuple[at.index + 1]);
  function perValue(make) {
    const { text, meaning } = make();
    return { text: text.replaceAll("§", () => "$next"), meaning, skipsLast: text.includes("§") };
  }
  const each = (body, at) =>
    at.tuple.slice(0, body.skipsLast ? -1 : undefined).map((it, index) => body.meaning({ ...at, it, index }));

  const length = made("count()", (at) => at.tuple.length);

  function item(inside) {
    if (inside && dice.below(8) > 0) return dice.below(6) ? it : next;
    if (dice.below(12) === 0) {
      const last = literal(-1 - dice.below(2));
      const place =
        inside && dice.below(2) ? joined(ARITHMETIC, index, last, "+") : dice.below(4) ? last : length;
      return made(`$[${place.text}]`, (at) => at.tuple.at(Number(fraction(place.meaning(at)).top)));
    }
    if (columns.length === 0 || dice.below(6) === 0) {
      const position = dice.below(3);
      return made(`$[${position}]`, (at) => at.tuple[position]);
    }
    const name = dice.among(columns);
    return made(inside || dice.below(5) === 0 ? `$["${name}"]` : name, (at) => at.record[name]);
  }
  const amount = (of) => (flavour === "objects" ? fieldOf(of, "p") : of);
  const anything = (of) =>
    flavour === "objects" && dice.below(8) ? fieldOf(of, dice.among(["t", "t", "p", "q"])) : of;

  function aggregate(depth) {
    const name = dice.among(
      flavour === "mixed"
        ? ["count", "distinct"]
        : ["count", "count", "distinct", "sum", "sum", ...Object.keys(FOLDS)],
    );
    if (name === "count" && dice.below(3) === 0) return length;
    if (name === "count") {
      const body = perValue(() => condition(depth - 2, true));
      return made(`count(${body.text})`, (at) => each(body, at).filter((value) => value === true).length);
    }
    const plain = name === "distinct" ? anything(it) : amount(it);
    const body = perValue(() => {
      const roll = dice.below(10);
      if (roll < 6) return plain;
      if (roll < 7 && flavour === "objects") {
        const name = fieldOf(next, "t");
        return made(`to[${name.text}]`, (at) => at.it.to[name.meaning(at)]);
      }
      const other = roll < 8 ? amount(next) : roll < 9 ? index : literal(dice.among(NUMBERS));
      return joined(ARITHMETIC, plain, other, dice.among(["+", "*"]));
    });
    return made(`${name}(${body.text})`, (at) => FOLDS_OF_ANY[name](each(body, at)));
  }

  function listed(depth, inside) {
    const name = dice.among(flavour === "mixed" ? ["count", "distinct"] : Object.keys(FOLDS_OF_ANY));
    const parts = Array.from({ length: 2 + dice.below(2) }, () =>
      name === "count" ? condition(depth - 2, inside) : number(depth - 2, inside),
    );
    const meaning = (at) => FOLDS_OF_ANY[name](parts.map((part) => part.meaning(at)));
    return made(`${name}(${parts.map((part) => part.text)})`, meaning);
  }

  function within(inside) {
    const list = fieldOf(item(inside), "list");
    const extra =
      inside && dice.below(2)
        ? index
        : columns.length > 0 && !inside
          ? made(`${columns[0]}.p`, (at) => at.record[columns[0]].p)
          : length;
    return made(`within(${list.text}, sum(p) + ${extra.text})`, (at) => {
      const tuple = list.meaning(at);
      return tuple && plus(FOLDS.sum(tuple.map(({ p }) => p)), extra.meaning({ ...at, tuple }));
    });
  }

  function number(depth, inside) {
    const roll = dice.below(depth <= 0 ? 6 : 16);
    if (roll === 13) return listed(depth, inside);
    if (roll === 14)
      return flavour === "objects" && columns.every((name) => name.length === 1)
        ? within(inside)
        : listed(depth, inside);
    if (roll === 15) {
      const x = number(depth - 1, inside);
      return made(`floor(${x.text})`, (at) => floor(x.meaning(at)));
    }
    if (roll < 1) return inside && dice.below(2) ? index : literal(dice.among(NUMBERS));
    if (roll < (columns.length > 0 || inside ? 5 : 2)) return amount(item(inside));
    if (roll < 7) return aggregate(depth);
    const [a, b] = [number(depth - 1, inside), number(depth - 2, inside)];
    if (roll < 9) return joined(ARITHMETIC, a, b, dice.among(["+", "-"]));
    if (roll < 11) return joined(ARITHMETIC, a, dice.below(2) ? b : literal(dice.among(NUMBERS)));
    if (roll < 12) return choice(condition(depth - 1, inside), a, b);
    if (dice.below(2)) return made(`(-(${a.text}))`, (at) => times(a.meaning(at), -1));
    return made(`abs(${a.text})`, (at) => times(a.meaning(at), order(a.meaning(at), 0) < 0 ? -1 : 1));
  }

  function choice(test, yes, no) {
    return made(`(${test.text} ? ${yes.text} : ${no.text})`, (at) =>
      (test.meaning(at) === true ? yes : no).meaning(at),
    );
  }

  function every(depth) {
    const byIndex = joined(
      ARITHMETIC,
      index,
      dice.below(4) || flavour === "mixed" ? literal(2) : amount(it),
      "%",
    );
    const [key, holds] = [dice.below(3) ? anything(it) : byIndex, condition(depth - 1, false)];
    return made(`every(${key.text}, ${holds.text})`, (at) => {
      const keys = each(key, at).map(naiveKey);
      return keys.every(
        (name) => holds.meaning({ ...at, tuple: at.tuple.filter((_, i) => keys[i] === name) }) === true,
      );
    });
  }

  function windows(depth) {
    const [size, holds] = [1 + dice.below(3), condition(depth - 1, false)];
    return made(`windows(${size}, ${holds.text})`, (at) =>
      at.tuple
        .slice(size - 1)
        .every((_, i) => holds.meaning({ ...at, tuple: at.tuple.slice(i, i + size) }) === true),
    );
  }

  function fills() {
    function role() {
      if (flavour !== "objects" || dice.below(2)) return condition(0, true);
      const name = dice.among(["a", "b", "c"]);
      return made(`"${name}" in split(can, "/")`, (at) => at.it.can.split(/ ?\/ ?/).includes(name));
    }
    const roles = Array.from({ length: 1 + dice.below(3) }, () => perValue(role));
    return made(`fills(${roles.map(({ text }) => text)})`, (at) =>
      canFill(roles.map((one) => each(one, at))),
    );
  }

  function condition(depth, inside) {
    const roll = dice.below(depth <= 0 ? 7 : 20);
    if (roll >= 16 && !inside) return roll < 18 ? windows(depth) : roll < 19 ? fills() : every(depth);
    const value = () => literal(dice.among(flavour === "numbers" ? NUMBERS : MIXED));
    if (roll < 2)
      return joined(COMPARISONS, anything(item(inside)), dice.below(3) ? value() : anything(item(inside)));
    if (roll < 3) {
      const [sought, ...members] = [
        anything(item(inside)),
        value(),
        dice.below(3) ? value() : amount(item(inside)),
      ];
      const text = `(${sought.text} in [${members.map((member) => member.text)}])`;
      return made(text, (at) => members.some((member) => equal(sought.meaning(at), member.meaning(at))));
    }
    if (roll < 4 && flavour === "mixed") return item(inside);
    if (roll < 8)
      return joined(
        COMPARISONS,
        number(depth, inside),
        dice.below(3) ? literal(dice.among(NUMBERS)) : number(depth - 1, inside),
      );
    if (roll < 9 && !inside) return every(depth);
    const [a, b] = [condition(depth - 1, inside), condition(depth - 1, inside)];
    if (roll < 11) return made(`!${a.text}`, (at) => a.meaning(at) !== true);
    if (roll < 12) return choice(condition(depth - 2, inside), a, b);
    return joined(LOGIC, a, b, dice.among(["&&", "&&", "||", "||", "||", "==", "!="]));
  }

  return want === "number" ? number(1 + dice.below(3), false) : condition(dice.below(4), false);
}
