// A job's `parallel: matrix` in GitLab CI as a spec: each entry is a product, and the entries are laid end to end.
import { type InputPath, quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { mistakeAt, report } from "../failure.js";
import { pickJob } from "./workflow.js";
import { REFERENCE_TAG } from "./yaml-document.js";

/** A value, and the path at which the file spells it out. */
interface Found {
  readonly value: unknown;
  readonly path: InputPath;
}

/** GitLab itself follows about ten levels, so more is a circle. */
const MAX_DEPTH = 30;

export class Pipeline {
  constructor(
    private readonly data: unknown,
    private readonly name: string,
  ) {}

  /** Where the job's matrix is, also in a part cut from a job. Undefined for any other kind of file. */
  findMatrix(job: string | undefined): InputPath | undefined {
    if (job !== undefined && this.find([job, "parallel", "matrix"])?.value)
      return [job, "parallel", "matrix"];
    const keys = Object.keys(isPlainObject(this.data) ? this.data : {});
    const all = keys.filter((key) => this.find([key, "parallel", "matrix"])?.value);
    if (all.length > 0 || /gitlab-ci\.ya?ml$/.test(this.name)) {
      // A name that starts with a dot is a template, which does not run.
      const running = all.filter((key) => !key.startsWith("."));
      return [pickJob(running.length > 0 ? running : all, job, this.name), "parallel", "matrix"];
    }
    const part = keys.join() === "matrix" ? ["matrix"] : ["parallel", "matrix"];
    return Array.isArray(this.find(part)?.value) ? part : undefined;
  }

  /** `onNumber` hears the path of each value that is a number. */
  specOf(matrix: InputPath, onNumber: (path: InputPath) => void): object {
    const chain = this.listAt(matrix).map(({ value: entry, path }) => {
      if (!isPlainObject(entry) || Object.keys(entry).length === 0)
        throw this.mistake(path, `expected variables with values, found ${quoted(entry)}`);
      const factors = Object.keys(entry).map((name) => ({
        name,
        items: this.listAt([...path, name]).map(({ value, path }) => {
          if (typeof value === "object") throw this.mistake(path, `expected a value, found ${quoted(value)}`);
          if (typeof value === "number") onNumber(path);
          return value;
        }),
      }));
      return { product: { factors } };
    });
    const rules = this.find([matrix[0], "rules"]) ? JSON.stringify(this.flattened([matrix[0], "rules"])) : "";
    const tested = chain
      .flatMap(({ product }) => product.factors)
      .find(({ name }) => rules.includes(`$${name}`));
    if (tested)
      report(`${this.name}: the job's rules test $${tested.name}, so GitLab may run only some of these`);
    return chain.length === 1 ? chain[0] : { chain };
  }

  private listAt(path: InputPath): Found[] {
    const { value } = this.find(path) ?? {};
    if (typeof value === "string" && /^\$\[\[.*\]\]$/.test(value))
      throw this.mistake(
        path,
        `${quoted(value)} is known only when the pipeline starts; write its value out`,
      );
    const list = this.flattened(path);
    if (list.length === 0) throw this.mistake(path, "expected a list of one value or more, found []");
    return list;
  }

  /** A list within a list, as an alias or a reference makes, is spliced in. A lone value is a list of one. */
  private flattened(at: InputPath, depth = 0): Found[] {
    const found = this.find(at, depth);
    if (!Array.isArray(found?.value)) return found ? [found] : [];
    return found.value.flatMap((_, i) => this.flattened([...found.path, i], depth + 1));
  }

  /** Follows `!reference`, and `extends` where the job itself says nothing. The last parent wins. */
  private find(path: InputPath, depth = 0): Found | undefined {
    if (depth > MAX_DEPTH) throw this.mistake(path, "extends or !reference leads in a circle");
    let value = this.data;
    for (const [i, key] of path.entries()) {
      if (typeof value !== "object" || value === null) return { value: null, path };
      if (!Object.hasOwn(value, key)) return this.inherited(path, depth);
      value = Reflect.get(value, key);
      const target = isPlainObject(value) ? value[REFERENCE_TAG] : undefined;
      if (!Array.isArray(target)) continue;
      const found = this.find([...target, ...path.slice(i + 1)], depth + 1);
      if (found || this.find(target, depth + 1)) return found;
      if (path[1] === "rules") return undefined;
      throw this.mistake(path.slice(0, i + 1), `${quoted(target[0])} is not in this file; copy it here`);
    }
    return { value, path };
  }

  private inherited([job, ...rest]: InputPath, depth: number): Found | undefined {
    const own = isPlainObject(this.data) ? this.data[job] : undefined;
    const parents = isPlainObject(own) ? [own.extends ?? []].flat() : [];
    for (const parent of parents.reverse()) {
      const found = this.find([String(parent), ...rest], depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  private mistake(path: InputPath, reason: string): Error {
    return mistakeAt(`${this.name}: ${path.join(".")}`, reason);
  }
}
