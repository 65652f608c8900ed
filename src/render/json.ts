/** One value as JSON. `field` shows that field of each object, or null where it has none. */
export function jsonCell(value: unknown, field: string | undefined): string {
  return JSON.stringify(field === undefined ? value : picked(value, field)) ?? "null";
}

/** Written by hand, since an object would move columns with names like "2024" to the front. */
export function jsonLine(
  values: readonly unknown[],
  columns: readonly string[] | null,
  field: string | undefined,
): string {
  const cells = values.map((value) => jsonCell(value, field));
  return columns ? `{${cells.map((cell, i) => `${JSON.stringify(columns[i])}:${cell}`)}}` : `[${cells}]`;
}

function picked(value: unknown, field: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => picked(item, field));
  return Object.hasOwn(value, field) ? (value as Record<string, unknown>)[field] : null;
}
