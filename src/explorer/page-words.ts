// The server words its messages for a spec. Beside a form they use the form's own labels.
import type { Fields } from "../options/declaration.js";
import type { Problem } from "./problem.js";

/** A user's text in quotes, which stays as it is; or else a word to replace. */
const WORD =
  /"(?:[^"\\]|\\.)*"|'[^']*'| \(max[A-Z]\w*\)| or (?:a )?decimal strings?|\b(?:[a-z]+[A-Z]\w*|tuples?)\b/g;

/** A table's row as JSON, perhaps cut short. Its first cell stands for it. */
const ROW = /\{"[^"]*":("(?:[^"\\]|\\.)*"|[^,}…]*)[^}…]*[}…]/g;

export function inPageWords({ path, reason }: Problem, fields: Fields = {}): Problem {
  // This lists the keys that JSON may have.
  if (reason.includes("the choices are")) return { path, reason };
  const reworded = reason.replace(ROW, "$1").replace(WORD, (word) => {
    if (word.startsWith(" ")) return "";
    if (word.startsWith("tuple")) return word.replace("tuple", "result");
    const label = Object.hasOwn(fields, word) && fields[word].label;
    return label ? `“${label}”` : word;
  });
  return { path, reason: reworded };
}

/** For a request that the page wrote. The user never saw its paths or its formulas, so they are left out. */
export function reasonOnly(problem: Problem | undefined): Problem | undefined {
  return problem && inPageWords({ path: [], reason: problem.reason.replace(/ \(at character .*\)$/, "") });
}
