import { badInput } from "../core/ground/errors.js";

const LINE_WIDTH = 44;

/** Whether this text is a number that JSON would write in just this way. */
export function isPlainNumber(text: string): boolean {
  return Number.isFinite(Number(text)) && String(Number(text)) === text;
}

/** Like JSON.parse, but it refuses a number that would not come back as it was typed. */
export function readJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw badInput(`this is not valid JSON: ${(error as Error).message}`);
  }
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g)) {
    if (token.startsWith('"') || isPlainNumber(token)) continue;
    throw badInput(`the number ${token} would become ${Number(token)}; write "${token}" to keep it as it is`);
  }
  return value;
}

export interface Notation {
  name(key: string): string;
  scalar(value: unknown, key: string | undefined): string;
}

const JSON_NOTATION: Notation = {
  name: (key) => JSON.stringify(key),
  scalar: (value) => JSON.stringify(value),
};

/** Indented for reading. What is short stays on one line, as do a list of plain items and a lone part. */
export function pretty(value: unknown, notation = JSON_NOTATION, indent = "", key?: string): string {
  if (typeof value !== "object" || value === null) return notation.scalar(value, key);
  const entries = Object.entries(value);
  const inner = entries.length > 1 ? `${indent}  ` : indent;
  const isList = Array.isArray(value);
  const parts = entries.map(([name, part]) =>
    isList ? pretty(part, notation, inner) : `${notation.name(name)}: ${pretty(part, notation, inner, name)}`,
  );
  const line = isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
  const isPlainList = isList && value.every((item) => typeof item !== "object");
  if (line.length <= LINE_WIDTH || parts.length === 1 || isPlainList) return line;
  return `${line[0]}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${line.at(-1)}`;
}
