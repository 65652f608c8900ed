/** The part of a pino logger that the server uses. */
export interface Logger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

const ignore = (): void => {};
export const SILENT: Logger = { info: ignore, warn: ignore, error: ignore };

/** Logs where an error came from, but not its message, which may quote a user's items. */
export function logInternalError(logger: Logger, error: unknown): void {
  const { name, message = "", stack = "" } = error instanceof Error ? error : ({} as Partial<Error>);
  const at = stack.indexOf(message);
  const frames = (at < 0 ? "" : stack.slice(at + message.length)).match(/(?<=^ +at ).+/gm) ?? [];
  logger.error({ type: name ?? typeof error, frames }, "internal error");
}
