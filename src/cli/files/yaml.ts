// YAML 1.2, except that text and items stay as they were typed: 3.10 is not 3.1, nor 007 seven.
import type { Document, Node, Pair, Scalar, YAMLMap } from "yaml";
import { quoted } from "../../core/errors.js";
import { mistakeAt } from "../failure.js";
import { isExact, printsAsTyped } from "./numerals.js";
import { lineAt, placeIn, type TextFile } from "./text-file.js";

type Yaml = typeof import("yaml");
/** What the spec takes at some place: text, any JSON value, or another option. */
type Expected = "text" | "value" | "option";

const TEXT_KEYS = new Set(
  "alphabet braces chars column columns field id name or seed separator source symbol text".split(" "),
);
const VALUE_KEYS = new Set(["items", "in", "notIn"]);
/** The parser's measure of how far aliases multiply a document. */
const MAX_ALIAS_COUNT = 10_000;

/** `root` is "value" for a list of items. */
export async function parseYaml(file: TextFile, root: Expected = "option"): Promise<unknown> {
  const yaml = await import("yaml");
  const { text, name } = file;
  const placeOf = (offset: number): string =>
    text.includes("\n") ? placeIn(file, lineAt(text, offset)) : name;
  const unbreakable = /^ *-?\xa0|^[ -]*\w+(:\xa0|\xa0:)/m.exec(text);
  if (unbreakable) {
    throw mistakeAt(placeOf(unbreakable.index), "YAML takes a no-break space for text; type a plain space");
  }
  const document = yaml.parseDocument(text, { schema: "core", merge: true, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const reason = fault.code === "MULTIPLE_DOCS" ? "a second document starts here" : fault.message;
    throw mistakeAt(placeOf(fault.pos[0]), `this is not valid YAML: ${reason}`);
  }

  yaml.visit(document, {
    Map: (_, map) => sortNumbersEarly(yaml, map),
    Scalar(key, scalar, path) {
      if (typeof scalar.value === "string" || typeof scalar.value === "symbol" || scalar.tag) return;
      scalar.value = readPlain(scalar, key === "key" ? "text" : expectedAt(yaml, path, root));
    },
    Alias(_, alias, path) {
      if (!path.some((node) => yaml.isCollection(node) && node.anchor === alias.source)) return;
      throw mistakeAt(
        placeOf(alias.range?.[0] ?? 0),
        `*${alias.source} stands inside the value that it names`,
      );
    },
    Pair(_, { key, value }) {
      if (value === null && yaml.isScalar(key) && key.type === "PLAIN" && /^\w+:/.test(key.source ?? "")) {
        throw mistakeAt(
          placeOf(key.range?.[0] ?? 0),
          `YAML needs a space after the colon in ${quoted(key.source)}`,
        );
      }
      if (!yaml.isCollection(key)) return;
      throw mistakeAt(
        placeOf(key.range?.[0] ?? 0),
        "a key is a list or an object; put text such as {a,b} in quotes",
      );
    },
  });
  try {
    return document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
  } catch (error) {
    throw mistakeAt(name, (error as Error).message);
  }
}

/** A number that stays as typed becomes a string, and the spec would sort "10.0" before "2.0". */
function sortNumbersEarly({ isSeq, isScalar }: Yaml, options: YAMLMap): void {
  const list = options.get("items");
  if (options.get("sort") !== true || !isSeq(list)) return;
  const numbers = list.items.filter(isScalar).filter(({ value }) => Number.isFinite(value));
  if (numbers.length < list.items.length || numbers.every(({ source = "" }) => printsAsTyped(source))) return;
  list.items = numbers.sort((a, b) => Number(a.value) - Number(b.value));
  options.delete("sort");
}

function expectedAt(yaml: Yaml, path: readonly (Document | Node | Pair)[], root: Expected): Expected {
  const keys = path.filter(yaml.isPair).map(({ key }) => String(key));
  const inValue = keys.some((key, i) => VALUE_KEYS.has(key) || (key === "of" && keys[i - 1] === "occurs"));
  if (root === "value" || inValue) return "value";
  return TEXT_KEYS.has(keys.at(-1) ?? "") ? "text" : "option";
}

/** For an unquoted scalar that YAML takes for a number, a boolean or null. */
function readPlain({ value, source = "" }: Scalar, expected: Expected): unknown {
  if (value === null) return expected === "option" || /^(null|~|)$/.test(source) ? null : source;
  if (expected === "text") return source;
  if (typeof value === "boolean") return expected === "option" || String(value) === source ? value : source;
  return (expected === "value" ? printsAsTyped(source) : isExact(source)) ? value : source;
}
