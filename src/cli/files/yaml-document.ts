// Parses YAML, and words the slips that people make in it.
import type { CollectionTag, Document, ScalarTag } from "yaml";
import { quoted } from "../../core/ground/errors.js";
import { lineAt, placeIn, type TextFile } from "../../files/text.js";
import { mistakeAt } from "../failure.js";

export type Yaml = typeof import("yaml");

export const REFERENCE_TAG = "!reference";
/** GitLab's `!reference [.base, script]` is read as { "!reference": [".base", "script"] }. */
const REFERENCE: CollectionTag = {
  tag: REFERENCE_TAG,
  collection: "seq",
  resolve: (path) => ({ [REFERENCE_TAG]: path.toJSON() }),
};
/** GitLab reads YAML as Ruby does: 010 is eight, 08 is text, and of two equal keys the last counts. */
const LEADING_ZERO: ScalarTag = {
  tag: "tag:yaml.org,2002:int",
  default: true,
  test: /^0\d+$/,
  resolve: (digits) => (/[89]/.test(digits) ? digits : Number.parseInt(digits, 8)),
};

/** A GitLab pipeline may declare its inputs in a document of its own, before the jobs. */
const GITLAB_HEADER = /^(?:---\n)?spec:.*\n(?:(?:[ #].*)?\n)*(?=---)/m;

export function placeAt(file: TextFile, offset = 0): string {
  return file.text.includes("\n") ? placeIn(file, lineAt(file.text, offset)) : file.name;
}

export function checkedDocument(yaml: Yaml, file: TextFile): Document {
  // Blanks take the header's place, so that offsets keep their meaning.
  const text = file.text.replace(GITLAB_HEADER, (header) => header.replace(/./g, " "));
  const refuse = (offset: number | undefined, reason: string): never => {
    throw mistakeAt(placeAt(file, offset), reason);
  };
  const unbreakable = /^ *-?\xa0|^[ -]*\w+(:\xa0|\xa0:)/m.exec(text);
  if (unbreakable) refuse(unbreakable.index, "YAML takes a no-break space for text; type a plain space");
  const isGitlab = /\bparallel:[\s{]*(#.*\n\s*)*matrix:/.test(text);
  const document = yaml.parseDocument(text, {
    schema: "core",
    merge: true,
    customTags: (tags) => [REFERENCE, ...(isGitlab ? [LEADING_ZERO] : []), ...tags],
    uniqueKeys: !isGitlab,
    prettyErrors: false,
  });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const hash = /\[(?:[^[\]"'#\n]*[ ,])?(#\w+)/.exec(text);
    if (hash) refuse(hash.index, `${hash[1]} starts a comment in YAML; put the value in quotes`);
    const reason = fault.code === "MULTIPLE_DOCS" ? "a second document starts here" : fault.message;
    refuse(fault.pos[0], `this is not valid YAML: ${reason}`);
  }

  yaml.visit(document, {
    Alias(_, alias, path) {
      if (path.some((node) => yaml.isCollection(node) && node.anchor === alias.source))
        refuse(alias.range?.[0], `*${alias.source} stands inside the value that it names`);
    },
    Pair(_, { key, value }) {
      if (value === null && yaml.isScalar(key) && key.type === "PLAIN" && /^\w+:/.test(key.source ?? ""))
        refuse(key.range?.[0], `YAML needs a space after the colon in ${quoted(key.source)}`);
      if (yaml.isCollection(key))
        refuse(key.range?.[0], "a key is a list or an object; put text such as {a,b} in quotes");
    },
  });
  return document;
}
