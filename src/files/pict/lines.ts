// A PICT model is a line for each parameter, and then constraints. This tells the two apart, and tells a
// model from a spec in YAML, which can look much alike.
import { SPACE } from "../../options/space.js";
import { type Line, linesOf, type TextFile } from "../text.js";

export interface Sections {
  readonly parameters: readonly Line[];
  readonly constraints: readonly Line[];
}

export function sectionsOf(file: TextFile): Sections {
  const lines = linesOf(file).filter(({ text }) => !text.startsWith("#"));
  const first = lines.findIndex(({ text }) => beginsConstraint(text));
  const end = first < 0 ? lines.length : first;
  return { parameters: lines.slice(0, end), constraints: lines.slice(end) };
}

/** True of `IF NOT ([Size] …`; false of `Interface: a, b` and `If missing: skip, fail`. */
function beginsConstraint(line: string): boolean {
  const words = line.replace(/if|not|[\s(]/giy, "");
  return /^(\[|$|is(negative|positive)\s*\()/i.test(words);
}

const OPENS_YAML_BLOCK = /^---|^- |:(\s+[|>][+-]?|\s+&\S+)?(\s+#.*)?$/;
const HOLDS_YAML_FLOW = /^[[{]|^[^:]*:\s+[[{]/;

/** By its extension, or else by its content. */
export function isPictModel(file: TextFile): boolean {
  if (/^(pict|json|ya?ml)$/.test(file.extension)) return file.extension === "pict";
  const { parameters, constraints } = sectionsOf(file);
  const lines = parameters.map(({ text }) => text).filter((text) => !/^["']?\$schema/.test(text));
  if (lines.length === 0 || OPENS_YAML_BLOCK.test(lines[0]) || HOLDS_YAML_FLOW.test(lines[0])) return false;
  // Most lines of a program, of TOML or of XML name no parameter.
  if (2 * lines.filter((line) => /^(?![\w.-]+ += )[^<{].*?[:,;]|^\{.*\}/.test(line)).length <= lines.length)
    return false;
  if (constraints.some(({ text }) => text.endsWith(";")) && !lines.some((line) => /^jobs:/.test(line)))
    return true;
  if (lines.some((line) => OPENS_YAML_BLOCK.test(line))) return false;
  // Such as `braces: a{1,2}`.
  const key = lines[0].split(":")[0].replace(/["']/g, "").trim();
  if (lines.length === 1 && Object.hasOwn(SPACE.fields, key)) return false;
  return lines.some((line) => /[,;]/.test(line));
}
