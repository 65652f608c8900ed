import { isPlainObject } from "../../core/ground/values.js";
import { type Cite, citationOf } from "../../files/citation.js";
import { isPictModel } from "../../files/pict/lines.js";
import type { TextFile } from "../../files/text.js";
import { mistakeAt } from "../failure.js";
import { explainByPath, type Plan } from "../open-space.js";
import { readGithubMatrix } from "./github-matrix.js";
import { isJson, parseJson, spanInJson } from "./json.js";
import { readTextFile, reportRemark } from "./text-file.js";
import { findMatrix } from "./workflow.js";
import { YamlFile } from "./yaml.js";

export const JOB_HELP = "of a GitHub Actions workflow, where several have a matrix";

export interface ModelFlags {
  readonly encoding?: string;
  readonly job?: string;
  readonly delimiter?: string;
}

/** A SpaceInput or a GitHub Actions matrix in JSON or YAML, or a PICT model. "-" is standard input. */
export async function readSpecFile(
  path: string,
  { encoding, job, delimiter }: ModelFlags = {},
): Promise<Plan> {
  const file = await readTextFile(path, encoding);
  if (file.isSheet || /^(csv|tsv)$/.test(file.extension))
    throw mistakeAt(
      file.name,
      "this is a table, not a spec; give it to a command such as product, with --file",
    );
  if (delimiter !== undefined || isPictModel(file)) {
    const { placeOf, ...model } = (await import("../../files/pict/index.js")).readPictModel(
      file,
      reportRemark,
      delimiter,
    );
    return { ...model, explain: (at, reason) => `${placeOf(at)}: ${reason}` };
  }
  const yaml = holdsJson(file) ? undefined : await YamlFile.parse(file);
  const data = yaml ? yaml.standard() : parseJson(file);
  const found = findMatrix(data, file.name, job);
  const explain = explainByPath(file.name);
  const cite: Cite = (at) => citationOf(file, yaml ? yaml.spanOf(at) : spanInJson(file.text, at));
  if (found) {
    yaml?.noteRoundedIn(found.path);
    const place = `${file.name}: ${found.path.join(".") || "matrix"}`;
    return { ...readGithubMatrix(found.matrix, place, (at) => cite([...found.path, ...at])), explain };
  }
  yaml?.noteSurprises("option");
  const spec = yaml ? yaml.asTyped("option") : data;
  // It tells an editor where the JSON Schema is.
  if (isPlainObject(spec)) delete spec.$schema;
  return { spec, explain, cite };
}

/** By the file's extension, or else by its content. */
function holdsJson({ extension, text }: TextFile): boolean {
  return extension === "json" || (!/^ya?ml$/.test(extension) && isJson(text));
}

/** A list of items in JSON or YAML. */
export async function parseList(file: TextFile): Promise<unknown> {
  if (holdsJson(file)) return parseJson(file);
  const yaml = await YamlFile.parse(file);
  yaml.noteSurprises("value");
  return yaml.asTyped("value");
}
