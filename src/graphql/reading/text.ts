import { textOf } from "../../core/ground/values.js";
import type { Work } from "../../core/ground/work.js";
import type { Layout } from "../../core/spaces/source.js";
import type { Operation } from "../runtime/operation.js";
import type { Maybe } from "./arguments.js";

export interface TextArguments {
  readonly separator?: Maybe<string>;
  readonly field?: Maybe<string>;
}

interface Tuple {
  readonly values: readonly unknown[];
  readonly layout: Layout;
}

export function tupleText({ values, layout }: Tuple, { separator, field }: TextArguments): string {
  return textOf(values, separator ?? layout.separator, field ?? undefined);
}

/** A long tuple takes time to join even if it shows nothing, so others get a turn before each text. */
export function* slowText(_: Operation, tuple: Tuple, args: TextArguments): Work<string> {
  yield;
  return tupleText(tuple, args);
}
