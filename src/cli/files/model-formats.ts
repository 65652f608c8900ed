export const MODEL_FORMATS =
  "a spec in JSON or YAML, a GitHub Actions or GitLab CI matrix, a PICT model or DIMACS CNF";

/** For a file that may well be of a kind that nothing here reads. */
export const withModelFormats = (message: string): string => `${message}. The file must be ${MODEL_FORMATS}`;
