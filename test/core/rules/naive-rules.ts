// What each rule means, by looking at one tuple. Shares no code with src/.
import { jsonKey } from "../../support/laws.js";

const SCALE = 40;

function exact(value) {
  const [whole, fraction = ""] = String(value).split(".");
  return BigInt(whole + fraction.padEnd(SCALE, "0"));
}

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const read = (value, field) => (field !== undefined && isObject(value) ? value[field] : value);
const isListed = (list, value) => value !== undefined && list.map(jsonKey).includes(jsonKey(value));

const isWithin = (amount: bigint, { min, max, equals }) =>
  (min === undefined || amount >= exact(min)) &&
  (max === undefined || amount <= exact(max)) &&
  (equals === undefined || amount === exact(equals));

function meets(tuple, match, names) {
  const position = match.column === undefined ? match.position : names.indexOf(match.column);
  const seen = position === undefined ? tuple : tuple.slice(position, position + 1);
  const some = seen.some((value) => isListed(match.in ?? match.notIn, read(value, match.field)));
  return match.in ? some : !some;
}

const MEANINGS = {
  sum: (tuple, rule, names) =>
    isWithin(
      tuple
        .filter((_, i) => rule.columns?.includes(names[i]) ?? true)
        .reduce((sum, value) => sum + exact(read(value, rule.field)), 0n),
      rule,
    ),
  step: (tuple, rule) =>
    tuple
      .map((value) => exact(read(value, rule.field)))
      .every((amount, i, amounts) => i === 0 || isWithin(amount - amounts[i - 1], rule)),
  occurs: (tuple, rule) =>
    isWithin(exact(tuple.filter((value) => isListed(rule.of, read(value, rule.field))).length), rule),
  maxEach: (tuple, times) =>
    tuple.map(jsonKey).every((key, _, keys) => keys.filter((other) => other === key).length <= times),
  maxRun: (tuple, times) =>
    tuple
      .map(jsonKey)
      .every((key, i, keys) => i < times || keys.slice(i - times, i).some((other) => other !== key)),
  exclude: (tuple, matches, names) => !matches.every((match) => meets(tuple, match, names)),
  require: (tuple, rule, names) =>
    !rule.if.every((match) => meets(tuple, match, names)) ||
    rule.then.every((match) => meets(tuple, match, names)),
};

export const passes = (tuple, where, names: string[] = []) =>
  where.every((rule) => Object.entries(rule).every(([kind, given]) => MEANINGS[kind](tuple, given, names)));
