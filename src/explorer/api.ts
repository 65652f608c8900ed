// The server that this page came from: queries over HTTP, streams over a WebSocket.
import { type Client, createClient, type FormattedExecutionResult } from "graphql-ws";
import { errorOf } from "../client/failures.js";
import { ConnectionError, EverywayError } from "../client/index.js";

const TOKEN_KEY = "everyway.token";
const PING_MS = 10_000;
const UNAUTHORIZED_CLOSE_CODES: readonly unknown[] = [4401, 4403];

/** Browsers can be set to refuse storage; the token then lasts until the page is reloaded. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export class Api {
  /** Relative, so that the page works under a proxy's prefix. */
  readonly endpoint = new URL("graphql", location.href);
  token = withStorage((storage) => storage.getItem(TOKEN_KEY)) ?? "";
  /** The token that the server last turned away, "" for none at all, until it accepts one. */
  refusedToken: string | undefined;
  /** Whether the socket was lost and has not come back. */
  offline = false;
  socket: Client = this.createSocket();

  constructor(private readonly redraw: () => void) {}

  setToken(token: string): void {
    this.token = token;
    withStorage((storage) => storage.setItem(TOKEN_KEY, token));
    this.socket.terminate();
  }

  async query<Data>(query: string, variables: object, signal: AbortSignal): Promise<Data> {
    const response = await fetch(this.endpoint, {
      method: "POST",
      headers: { "content-type": "application/json", ...this.credentials() },
      body: JSON.stringify({ query, variables }),
      signal,
    }).catch(() => undefined);
    const result: FormattedExecutionResult<Data> | undefined = await response?.json().catch(() => undefined);
    signal.throwIfAborted();
    if (!response) throw new ConnectionError("the server cannot be reached");
    this.refusedToken = response.status === 401 ? this.token : undefined;
    if (response.status === 401) throw new ConnectionError("this server needs an access token");
    if (result?.errors?.length) throw errorOf(result.errors[0]);
    if (!result?.data) throw new ConnectionError(`the server answered with status ${response.status}`);
    return result.data;
  }

  /**
   * Shows each result of an operation that is both a subscription and a query. Where no socket can be had, it shows
   * only the query's result, which is the subscription's last.
   */
  async follow<Data>(
    operation: string,
    variables: Record<string, unknown>,
    signal: AbortSignal,
    show: (data: Data) => void,
  ): Promise<void> {
    const results = this.socket.iterate<Data>({ query: `subscription ${operation}`, variables });
    signal.addEventListener("abort", () => results.return?.());
    try {
      for await (const { data, errors } of results) {
        if (!data || errors?.length) throw errors;
        if (!signal.aborted) show(data);
      }
      signal.throwIfAborted();
    } catch (failure) {
      const error = Array.isArray(failure) && errorOf(failure[0]);
      if (error instanceof EverywayError) throw error;
      show(await this.query<Data>(`query ${operation}`, variables, signal));
    }
  }

  private credentials(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : {};
  }

  private createSocket(): Client {
    let silence: ReturnType<typeof setTimeout> | undefined;
    const setOffline = (offline: boolean): void => {
      this.offline = offline;
      this.redraw();
    };
    return createClient({
      url: this.endpoint.href.replace(/^http/, "ws"),
      connectionParams: () => this.credentials(),
      // streamTuples does the retrying.
      retryAttempts: 0,
      lazyCloseTimeout: 5000,
      keepAlive: PING_MS,
      on: {
        connected: () => setOffline(false),
        closed: (event) => {
          const { code } = event as CloseEvent;
          clearTimeout(silence);
          if (UNAUTHORIZED_CLOSE_CODES.includes(code)) this.refusedToken = this.token;
          setOffline(code !== 1000);
        },
        // A link can die without closing, as when a laptop sleeps.
        ping: (received) => {
          if (!received) silence = setTimeout(() => this.socket.terminate(), 2 * PING_MS);
        },
        pong: () => clearTimeout(silence),
      },
    });
  }
}
