const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
type StopSignal = keyof typeof EXIT_CODES;
const SIGNALS = Object.keys(EXIT_CODES) as StopSignal[];
/** npx and timeout pass on a signal that the whole process group has had, so one often comes twice. */
const ECHO_MS = 1000;

/** Turns the first Ctrl-C, or the like, into a request to stop. A later one ends the process at once. */
export class Interruption {
  /** Set once a stop is requested: what a shell reports for that signal. */
  exitCode: number | undefined;
  /** Whoever is waiting for something that may never come. */
  onRequest: (() => void) | undefined;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.handle);
  }

  get requested(): boolean {
    return this.exitCode !== undefined;
  }

  release(): void {
    for (const signal of SIGNALS) process.off(signal, this.handle);
  }

  private readonly handle = (signal: StopSignal): void => {
    if (this.requested) return;
    this.exitCode = EXIT_CODES[signal];
    setTimeout(() => this.release(), ECHO_MS).unref();
    this.onRequest?.();
  };
}
