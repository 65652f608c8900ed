/** A response or a socket. */
interface Closable {
  once(event: "close", listener: () => void): unknown;
  destroy(): unknown;
}

/** What a shutdown waits for. */
export class InFlight {
  private readonly open = new Set<Closable>();
  private onEmpty = (): void => {};

  add(closable: Closable): void {
    this.open.add(closable);
    closable.once("close", () => {
      this.open.delete(closable);
      if (this.open.size === 0) this.onEmpty();
    });
  }

  /** Resolves when all have closed; those that take too long are cut off. */
  finish(patienceMs: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        for (const closable of this.open) closable.destroy();
        resolve();
      }, patienceMs);
      this.onEmpty = (): void => {
        clearTimeout(timer);
        resolve();
      };
      if (this.open.size === 0) this.onEmpty();
    });
  }
}
