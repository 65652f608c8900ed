// Finds a value again after its list was edited, so that a rule about Ann still holds once she is Anne.
import { keyOf } from "../../core/ground/values.js";
import { plainNamerOf } from "../vocabulary.js";

export const keysOf = (values: readonly unknown[]): Set<string> =>
  new Set(values.map((value) => keyOf(value)));

/**
 * What `value` of the list `before` has become in the list `now`. Undefined if it is gone, or if that is unclear.
 * A value that `hasLeft` comes back only under its own name: Tim, added after Tom was deleted, is not Tom.
 */
export function heirOf(
  value: unknown,
  before: readonly unknown[],
  now: readonly unknown[],
  hasLeft: boolean,
): unknown {
  const [oldKeys, newKeys] = [keysOf(before), keysOf(now)];
  const stays = (other: unknown): boolean => oldKeys.has(keyOf(other)) && newKeys.has(keyOf(other));
  const isValue = (other: unknown): boolean => keyOf(other) === keyOf(value);
  if (newKeys.has(keyOf(value))) return value;
  const [oldNameOf, nameOf] = [plainNamerOf(before), plainNamerOf(now)];
  const name = oldNameOf(value);

  // The name is the same where a row got a new price, or 38 became "38". Two Sams are told apart by their order.
  const lost = before.filter((other) => !stays(other) && oldNameOf(other) === name);
  const found = now.filter((other) => !stays(other) && nameOf(other) === name);
  if (found.length > 0 && found.length === Math.max(1, lost.length))
    return found[Math.max(0, lost.findIndex(isValue))];

  // A new name stands between the same neighbours, in a list that is otherwise mostly as it was.
  const at = before.findIndex(isValue);
  if (hasLeft || at < 0 || 2 * before.filter(stays).length < before.length - 1) return undefined;
  const staysBefore = before.slice(0, at).filter(stays).length;
  let passed = 0;
  const heirs = now.filter((other) => {
    if (stays(other)) passed++;
    return !stays(other) && passed === staysBefore && isRespelling(name, nameOf(other));
  });
  return heirs.length === 1 ? heirs[0] : undefined;
}

/** Whether at least half of the old name is still there, at the start or the end of the new one. */
function isRespelling(old: string, now: string): boolean {
  const shortest = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < shortest && old[start] === now[start]) start++;
  while (start + end < shortest && old.at(-1 - end) === now.at(-1 - end)) end++;
  return 2 * (start + end) >= old.length;
}
