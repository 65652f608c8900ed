import { EverywayError, formatPath, type InputPath } from "../core/ground/errors.js";

/** An error on its way to the input that it is about. Each level takes its own key off the path. */
export interface Problem {
  readonly path: InputPath;
  readonly reason: string;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof EverywayError) return error;
  return { path: [], reason: error instanceof Error ? error.message : String(error) };
}

/** The problem as seen from inside `key`, if that is where it lies. */
export function within(problem: Problem | undefined, key: string | number): Problem | undefined {
  return problem?.path[0] === key ? { path: problem.path.slice(1), reason: problem.reason } : undefined;
}

export function sentenceOf({ path, reason }: Problem): string {
  if (path.length > 0) return `At ${formatPath(path)}: ${reason}`;
  return capitalised(reason);
}

/** Unless it starts with the name of an option or a file, such as minSize or menu.csv. */
export function capitalised(text: string): string {
  return text.replace(/^[a-z](?=[a-z]*\b(?!\.\w))/, (initial) => initial.toUpperCase());
}

/** A note begins with the path of what it is about, as in "product.where[2]: …". */
export function noteOf(text: string): Problem {
  const [, start = "", reason = text] = /^(\w+(?:\.\w+|\[\d+\])*): (.*)$/s.exec(text) ?? [];
  return { path: start.match(/\w+/g)?.map((key) => (/^\d/.test(key) ? Number(key) : key)) ?? [], reason };
}
