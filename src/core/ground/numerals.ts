// A spreadsheet's "4,50" or "$1,200" stays as it is in a tuple, and equals only itself. Rules that
// do arithmetic look it up here, and read "4.50" or "1200".

/** For each field (undefined for the items themselves), the plain decimal that each of its texts means. */
export type Numerals = ReadonlyMap<string | undefined, ReadonlyMap<string, string>>;

/** What arithmetic reads in place of this value of the field. */
export function numeralOf<Value>(value: Value, numerals?: Numerals, field?: string): Value | string {
  return (typeof value === "string" && numerals?.get(field)?.get(value)) || value;
}
