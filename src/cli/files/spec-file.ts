// Tells what kind of file `everyway run` was given, and reads it as a spec.

import { badInput } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { type Cite, citationOf, partAt } from "../../files/citation.js";
import { isDimacs, readDimacs } from "../../files/dimacs.js";
import { isPictModel } from "../../files/pict/lines.js";
import type { TextFile } from "../../files/text.js";
import { SPACE } from "../../options/space.js";
import { explained, mistakeAt } from "../failure.js";
import { explainByPath, type Plan } from "../open-space.js";
import { readGithubMatrix } from "./github-matrix.js";
import { Pipeline } from "./gitlab-matrix.js";
import { isJson, parseJson, spanInJson } from "./json.js";
import { withModelFormats } from "./model-formats.js";
import { readTextFile, reportRemark } from "./text-file.js";
import { findMatrix } from "./workflow.js";
import { YamlFile } from "./yaml.js";

export const JOB_HELP = "of a GitHub workflow or a GitLab pipeline, where several have a matrix";

export interface ModelFlags {
  readonly encoding?: string;
  readonly job?: string;
  readonly delimiter?: string;
}

/** "-" is standard input. */
export async function readSpecFile(
  path: string,
  { encoding, job, delimiter }: ModelFlags = {},
): Promise<Plan> {
  const file = await readTextFile(path, encoding);
  if (file.isSheet || /^(csv|tsv)$/.test(file.extension))
    throw mistakeAt(
      file.name,
      withModelFormats("this is a table, not a spec; give it to a command such as product, with --file"),
    );
  const isFormula = !/^(json|ya?ml)$/.test(file.extension) && isDimacs(file);
  const isPict = !isFormula && (delimiter !== undefined || isPictModel(file));
  if (job !== undefined && (isFormula || isPict)) throw mistakeAt("--job", `${file.name} has no jobs`);
  if (isFormula)
    return { ...readDimacs(file, reportRemark), explain: (_, reason) => `${file.name}: ${reason}` };
  if (isPict) {
    const { readPictModel } = await import("../../files/pict/index.js");
    try {
      return readPictModel(file, reportRemark, delimiter);
    } catch (error) {
      // Many other kinds of file have lines with colons and commas, and so pass for a model at first.
      throw file.extension === "pict" ? error : explained(error, (_, reason) => withModelFormats(reason));
    }
  }
  if (holdsJson(file)) return planOfData(file, job);
  const yaml = await YamlFile.parse(file).catch((error: Error) => {
    throw /^ya?ml$/.test(file.extension) ? error : badInput(withModelFormats(error.message));
  });
  return planOfData(file, job, yaml);
}

/** A GitLab pipeline, a GitHub workflow or a spec. Without `yaml`, the file is JSON. */
function planOfData(file: TextFile, job: string | undefined, yaml?: YamlFile): Plan {
  const data = yaml ? yaml.standard() : parseJson(file);
  const explain = explainByPath(file.name);
  const cite: Cite = (at) => citationOf(file, yaml ? yaml.spanOf(at) : spanInJson(file.text, at));
  const isSpec = isPlainObject(data) && Object.keys(data).some((key) => Object.hasOwn(SPACE.fields, key));

  const pipeline = new Pipeline(data, file.name);
  const matrix = pipeline.findMatrix(job);
  if (matrix) return { spec: pipeline.specOf(matrix, (at) => yaml?.noteRoundedIn(at, "GitLab")), explain };
  const found = findMatrix(data, file.name, job);
  if (found) {
    yaml?.noteRoundedIn(found, "GitHub");
    const place = `${file.name}: ${found.join(".") || "matrix"}`;
    return { ...readGithubMatrix(partAt(data, found), place, (at) => cite([...found, ...at])), explain };
  }
  if (isSpec) yaml?.noteSurprises("option");
  const spec = yaml ? yaml.asTyped("option") : data;
  // It tells an editor where the JSON Schema is.
  if (isPlainObject(spec)) delete spec.$schema;
  return { spec, cite, explain: isSpec ? explain : (at, reason) => withModelFormats(explain(at, reason)) };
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
