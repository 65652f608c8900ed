// One client's WebSocket, and the operations in progress on it.
import { badInput, limitExceeded } from "../../core/errors.js";
import { formatErrors } from "../../graphql/errors.js";
import type { Parameters } from "../../graphql/request/request.js";
import { Lease } from "../../graphql/runtime/memory.js";
import type { Errors, Operations } from "../operations.js";
import { Call } from "./call.js";
import { GOING_AWAY, type Wire } from "./wire.js";

/** Every event repeats it. */
const LONGEST_ID = 256;

export class Connection {
  /** About the memory that the message being handled takes. */
  messageBytes = 0;
  isAdmitted = false;
  private readonly calls = new Set<Call>();
  private isClosing = false;

  constructor(
    private readonly wire: Wire,
    private readonly operations: Operations,
    /** The Authorization header of the upgrade, which gateways send in place of a parameter. */
    readonly authorization: string | undefined,
  ) {}

  start(id: string, given: Parameters): Call {
    const lease = new Lease(this.operations.service.memory);
    const call = new Call(id, this.wire, lease, () => this.closeIfIdle());
    // The client sends it again once it has reconnected.
    if (this.isClosing) return call;
    void this.perform(id, given, call).then((errors) => {
      lease.release();
      call.end(errors);
      this.calls.delete(call);
      if (this.isClosing) setImmediate(() => this.closeIfIdle());
    });
    return call;
  }

  /** Lets queries finish, then closes with a code on which clients reconnect. */
  close(): void {
    this.isClosing = true;
    this.closeIfIdle();
  }

  /** The socket has closed. */
  abandon(): void {
    for (const call of this.calls) call.cutOff();
  }

  private async perform(id: string, given: Parameters, call: Call): Promise<Errors | undefined> {
    const { limits, metrics, onInternal } = this.operations;
    const { maxStreamsPerSocket: most } = limits;
    try {
      if (id.length > LONGEST_ID) throw badInput(`expected at most ${LONGEST_ID} characters`, ["id"]);
      if (this.openCalls() >= most) {
        throw limitExceeded("maxStreamsPerSocket", most, "too many operations in progress on this socket");
      }
      call.lease.grow(this.messageBytes);
    } catch (error) {
      const errors = formatErrors(error, onInternal);
      metrics.denials.inc({ code: String(errors[0].extensions?.code) });
      return errors;
    }
    this.calls.add(call);
    return this.operations.perform(given, call);
  }

  /** A cancelled call may be a turn away from its end, and keeps the next out only if it holds unsent bytes. */
  private openCalls(): number {
    const { size } = this.calls;
    if (size < this.operations.limits.maxStreamsPerSocket) return size;
    return [...this.calls].filter(({ signal, isWriting }) => isWriting || !signal.aborted).length;
  }

  private closeIfIdle(): void {
    if (!this.isClosing) return;
    for (const call of this.calls) if (call.isSubscription) call.cutOff();
    if ([...this.calls].every((call) => call.isSubscription)) {
      this.wire.close(GOING_AWAY, "The server is shutting down");
    }
  }
}
