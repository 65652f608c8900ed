import type { AccessOptions } from "./access.js";
import type { Limits } from "./limits.js";
import type { Logger } from "./log.js";

export interface HandlerOptions extends AccessOptions {
  /** In place of the defaults. */
  readonly limits?: Partial<Limits>;
  /** A pino logger, or anything like it. Nothing is logged without one. */
  readonly logger?: Logger;
}
