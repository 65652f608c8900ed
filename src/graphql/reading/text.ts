import type { Layout } from "../../core/source.js";
import { textOf } from "../../core/values.js";
import type { Maybe } from "./arguments.js";

export interface TextArguments {
  readonly separator?: Maybe<string>;
  readonly field?: Maybe<string>;
}

export function tupleText(
  { values, layout }: { readonly values: readonly unknown[]; readonly layout: Layout },
  { separator, field }: TextArguments,
): string {
  return textOf(values, separator ?? layout.separator, field ?? undefined);
}
