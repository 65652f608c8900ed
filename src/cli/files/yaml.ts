// YAML 1.2, except that text and items stay as they were typed: 3.10 is not 3.1, nor 007 seven.
import type { Document, Node, Pair, Scalar, YAMLMap } from "yaml";
import type { InputPath } from "../../core/ground/errors.js";
import type { Span } from "../../files/citation.js";
import { isExact, printsAsTyped } from "../../files/numerals.js";
import type { TextFile } from "../../files/text.js";
import { mistakeAt, report } from "../failure.js";
import { checkedDocument, placeAt, type Yaml } from "./yaml-document.js";

/** What the spec takes at some place: text, any JSON value, or another option. */
type Expected = "text" | "value" | "option";

const TEXT_KEYS = new Set(
  "alphabet braces chars column columns field id name or seed separator source symbol text".split(" "),
);
const VALUE_KEYS = new Set(["items", "in", "notIn"]);
/** The parser's measure of how far aliases multiply a document. */
const MAX_ALIAS_COUNT = 10_000;

/** For text on the command line. */
export async function parseYaml(file: TextFile): Promise<unknown> {
  return (await YamlFile.parse(file)).asTyped("option");
}

export class YamlFile {
  /** The offsets of the numbers that have had a note. An alias can lead to one many times. */
  private readonly rounded = new Set<number | undefined>();

  private constructor(
    private readonly yaml: Yaml,
    private readonly document: Document,
    private readonly file: TextFile,
  ) {}

  static async parse(file: TextFile): Promise<YamlFile> {
    const yaml = await import("yaml");
    return new YamlFile(yaml, checkedDocument(yaml, file), file);
  }

  /** As any other program reads it. */
  standard(): unknown {
    try {
      return this.document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
    } catch (error) {
      throw mistakeAt(this.file.name, (error as Error).message);
    }
  }

  /** `root` is "value" for a list of items. It changes the document, so it is the last call. */
  asTyped(root: Expected): unknown {
    const { yaml } = this;
    yaml.visit(this.document, {
      Map: (_, map) => sortNumbersEarly(yaml, map),
      Scalar(key, scalar, path) {
        if (typeof scalar.value === "string" || typeof scalar.value === "symbol" || scalar.tag) return;
        scalar.value = readPlain(scalar, key === "key" ? "text" : expectedAt(yaml, path, root));
      },
    });
    return this.standard();
  }

  /** The first of each kind: text that a # cut off, as in `- #ff0000`, and a number that stays text. */
  noteSurprises(root: Expected): void {
    const notes = new Map<string, string>();
    this.yaml.visit(this.document, {
      Scalar: (key, { value, source = "", type, tag, range }, path) => {
        if (key === "key" || tag || type !== "PLAIN" || !range) return;
        const expected = expectedAt(this.yaml, path, root);
        const add = (kind: string, text: string): unknown =>
          notes.has(kind) || notes.set(kind, `${placeAt(this.file, range[0])}: ${text}`);
        const cut = /^[ \t]*(#[^\s#]\S*)/.exec(this.file.text.slice(range[1], range[1] + 100))?.[1];
        if (cut && expected !== "option")
          add(
            "comment",
            `${cut} is a comment in YAML, which leaves ${source || "null"}; put the value in quotes`,
          );
        if (expected === "value" && Number.isFinite(value) && !printsAsTyped(source) && /[.e]/i.test(source))
          add("number", `${source} stays text, as typed; write !!float ${source} for a number, or quote it`);
      },
    });
    for (const note of notes.values()) report(note);
  }

  spanOf(path: InputPath): Span | undefined {
    const range = this.nodeAt(path)?.range;
    return range ? [range[0], range[1]] : undefined;
  }

  /** Follows aliases and `<<` to where the value is written. */
  private nodeAt(path: InputPath, from: unknown = this.document.contents): Node | undefined {
    const { isAlias, isCollection, isMap, isNode, isScalar, isSeq } = this.yaml;
    const node = isAlias(from) ? from.resolve(this.document) : from;
    if (path.length === 0) return isNode(node) ? node : undefined;
    if (isCollection(node) && node.has(path[0]))
      return this.nodeAt(path.slice(1), node.get(path[0], true) ?? null);
    const merges = isMap(node) ? node.items.filter(({ key }) => isScalar(key) && key.source === "<<") : [];
    const merged = merges.flatMap(({ value }) => (isSeq(value) ? value.items : [value]));
    return merged.map((map) => this.nodeAt(path, map)).find(Boolean);
  }

  /** For a part that is read as the program `reader` reads it. */
  noteRoundedIn(path: InputPath, reader: string): void {
    const part = this.nodeAt(path);
    if (!part) return;
    this.yaml.visit(part, {
      Scalar: (_, { value, source = "", range }) => {
        if (typeof value !== "number" || printsAsTyped(source) || this.rounded.has(range?.[0])) return;
        this.rounded.add(range?.[0]);
        report(
          `${placeAt(this.file, range?.[0])}: ${reader} reads ${source} as ${value}; quote it to keep it as typed`,
        );
      },
    });
  }
}

/** Sorts numbers while they still are numbers: 10.0 is about to become a string, which would sort before "2.0". */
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
