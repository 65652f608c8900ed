// Equality and text of the values that tuples hold.

export type Value = string | number | boolean | null | Value[] | { [key: string]: Value };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  // Another realm has an Object of its own: under Jest, that of `structuredClone` is not the test's.
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === "Object";
}

const identities = new WeakMap<object, number>();
const symbolIdentities = new Map<symbol, number>();
let identityCount = 0;

function identityKey(value: object | symbol): string {
  const known = typeof value === "symbol" ? symbolIdentities.get(value) : identities.get(value);
  if (known !== undefined) return `#${known}`;
  if (typeof value === "symbol") symbolIdentities.set(value, ++identityCount);
  else identities.set(value, ++identityCount);
  return `#${identityCount}`;
}

/**
 * A string that two values share exactly when they are equal: JSON data by content, whatever the
 * order of keys; dates by their time; anything else that the library is given, by identity.
 */
export function keyOf(value: unknown, enclosing: unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol" || typeof value === "function") return identityKey(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `@${value.getTime()}`;
  if (enclosing.includes(value) || !(Array.isArray(value) || isPlainObject(value))) return identityKey(value);
  enclosing.push(value);
  const key = Array.isArray(value)
    ? `[${value.map((item) => keyOf(item, enclosing))}]`
    : `{${Object.keys(value)
        .sort()
        .map((name) => `${JSON.stringify(name)}:${keyOf(value[name], enclosing)}`)}}`;
  enclosing.pop();
  return key;
}

/**
 * One value as text: a string as it is, a list joined in turn, the rest as JSON. Null if it shows nothing.
 * A list of lists is joined by `outer`, if that is given.
 */
export function textOfValue(
  value: unknown,
  separator: string,
  field?: string,
  outer?: string,
): string | null {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return null;
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value))
    return joined(
      value,
      separator,
      field,
      outer,
      outer !== undefined && value.some(Array.isArray) ? outer : separator,
    );
  if (field === undefined) return JSON.stringify(value);
  return Object.hasOwn(value, field)
    ? textOfValue((value as Record<string, unknown>)[field], separator)
    : null;
}

function joined(
  values: readonly unknown[],
  separator: string,
  field: string | undefined,
  outer: string | undefined,
  between: string,
): string | null {
  let text: string | null = null;
  for (const value of values) {
    const part = textOfValue(value, separator, field, outer);
    if (part !== null) text = text === null ? part : text + between + part;
  }
  return text;
}

/** A tuple as text. `field` shows that field of each object, and `outer` joins groups. */
export function textOf(
  values: readonly unknown[],
  separator: string,
  field?: string,
  outer?: string,
): string {
  return joined(values, separator, field, outer, outer ?? separator) ?? "";
}

export function recordOf(values: readonly unknown[], columns: readonly string[]): Record<string, unknown> {
  const record: Record<string, unknown> = {};
  for (let i = 0; i < columns.length; i++) {
    // Assigning to this one name would set the prototype.
    if (columns[i] === "__proto__") {
      Object.defineProperty(record, "__proto__", {
        value: values[i],
        enumerable: true,
        writable: true,
        configurable: true,
      });
    } else record[columns[i]] = values[i];
  }
  return record;
}

/** The getters of a class count; what every object inherits does not. */
export function hasField(item: object, field: string): boolean {
  return (
    Object.hasOwn(item, field) || (!isPlainObject(item) && field in item && !(field in Object.prototype))
  );
}
