import type { Client } from "graphql-ws";
import type { Failure } from "./failures.js";

const RETRIES_AT_FIRST = 5;
const RETRIES_ONCE_ANSWERED = 20;
const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 5000;

/** Decides whether a stream tries again after a failure, and when. */
export class Retries {
  /** Whether the server has ever accepted the request. */
  isAnswered = false;
  private inARow = 0;
  private hasReconnected = false;

  constructor(
    private readonly client: Client,
    private readonly most: number | undefined,
  ) {}

  succeeded(): void {
    [this.isAnswered, this.inARow, this.hasReconnected] = [true, 0, false];
  }

  /** In milliseconds. Undefined gives up. */
  waitAfter({ retry, reconnect }: Failure): number | undefined {
    const most = this.most ?? (this.isAnswered ? RETRIES_ONCE_ANSWERED : RETRIES_AT_FIRST);
    if (this.inARow >= most || !(retry || (reconnect && !this.hasReconnected))) return undefined;
    if (reconnect) {
      // graphql-ws asks for its connectionParams only as it connects.
      this.client.terminate();
      this.hasReconnected = true;
    }
    const longest = Math.min(FIRST_WAIT_MS * 2 ** this.inARow++, LONGEST_WAIT_MS);
    // At random, so that the clients of a restarted server do not all come back at once.
    return longest * (0.5 + Math.random() / 2);
  }
}
