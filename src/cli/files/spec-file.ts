import { isPlainObject } from "../../core/values.js";
import { explainByPath, type Plan } from "../open-space.js";
import { isJson, parseJson } from "./json.js";
import { readTextFile, type TextFile } from "./text-file.js";
import { parseYaml } from "./yaml.js";

/** A SpaceInput from a JSON or YAML file, or from standard input for "-". */
export async function readSpecFile(path: string, encoding?: string): Promise<Plan> {
  const file = await readTextFile(path, encoding);
  const spec = await parseData(file, "option");
  // It tells an editor where the JSON Schema is.
  if (isPlainObject(spec)) delete spec.$schema;
  return { spec, explain: explainByPath(file.name) };
}

/** JSON or YAML, by the file's extension or else by its content. */
export async function parseData(file: TextFile, root: "option" | "value"): Promise<unknown> {
  const json = file.extension === "json" || (!/^ya?ml$/.test(file.extension) && isJson(file.text));
  return json ? parseJson(file) : await parseYaml(file, root);
}
