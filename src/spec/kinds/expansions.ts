import { bracesSource } from "../../core/spaces/patterns/braces/index.js";
import { regexSource } from "../regex/index.js";
import type { Kind } from "./kind.js";

export const braces: Kind<"braces"> = {
  build: (text, { budget }) => bracesSource(text, budget),
};

export const regex: Kind<"regex"> = {
  build: (options, { budget }) => regexSource(options.source, options, budget),
};
