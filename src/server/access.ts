// Who may use the server: which host names, which pages' origins, and with which token.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { badInput, quoted } from "../core/ground/errors.js";

export interface AccessOptions {
  /** Required as `Authorization: Bearer TOKEN`, or as the WebSocket's `authorization` parameter. */
  readonly token?: string;
  /** Other origins whose pages may use the API, such as "https://app.example.com"; "*" is all. */
  readonly origins?: readonly string[];
  /**
   * If given, a request's Host must be one of these names, that of an origin, localhost or an IP
   * address. That keeps out pages that point their own name at this server (DNS rebinding).
   */
  readonly hosts?: readonly string[];
}

export interface Denial {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  /** For the log: a browser hides the response from the page, so this is where its author will look. */
  readonly advice?: { readonly origin?: string; readonly host?: string; readonly allowWith: string };
}

export const NO_TOKEN: Denial = {
  status: 401,
  code: "UNAUTHENTICATED",
  message: 'This server needs its token, sent as "Authorization: Bearer TOKEN".',
};

const LONGEST_LOGGED_NAME = 200;

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();
const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** HTTP/2 has :authority in place of Host. */
const hostOf = (headers: IncomingHttpHeaders): string => String(headers[":authority"] ?? headers.host ?? "");

export function isLoopback(address: string): boolean {
  return /^(::ffff:)?127\./.test(address) || address === "::1";
}

function isLoopbackName(name = ""): boolean {
  return /(^|\.)localhost$/.test(name) || name === "[::1]" || (isIP(name) > 0 && isLoopback(name));
}

function forbidden(message: string, what: "origin" | "host", name: string, flag: string): Denial {
  const advice = { [what]: name.slice(0, LONGEST_LOGGED_NAME), allowWith: flag };
  return { status: 403, code: "FORBIDDEN", message: `${message}; start it with ${flag}.`, advice };
}

export class Access {
  private readonly tokenDigest: Buffer | undefined;
  private readonly origins: ReadonlySet<string>;
  private readonly hosts: ReadonlySet<string | undefined> | undefined;
  /** The latest that was accepted: nearly every request has the same. */
  private lastHost = "";

  constructor({ token, origins = [], hosts }: AccessOptions) {
    if (token !== undefined && !(typeof token === "string" && /^[!-~]+$/.test(token))) {
      throw badInput("expected printable ASCII characters without spaces, at least one", ["token"]);
    }
    this.tokenDigest = token === undefined ? undefined : digestOf(token);
    this.origins = new Set(origins.map(readOrigin));
    const originHosts = origins.flatMap((origin) => urlOf(origin)?.hostname ?? []);
    this.hosts = hosts && new Set([...hosts.map(readHost), ...originHosts]);
  }

  /** Digests are compared, so neither the token's length nor its start shows in the time taken. */
  acceptsToken(authorization: unknown): boolean {
    if (!this.tokenDigest) return true;
    const [, given = ""] =
      (typeof authorization === "string" && /^Bearer +(\S+)$/i.exec(authorization)) || [];
    return timingSafeEqual(digestOf(given), this.tokenDigest);
  }

  /** Whether a page of this other origin may read our responses. */
  sharesWith(origin: string, request: IncomingMessage): boolean {
    return this.origins.has(origin) || this.origins.has("*") || this.isLocalPage(origin, request);
  }

  /** Why a request is refused for where it comes from, if it is. */
  denialOf(request: IncomingMessage): Denial | undefined {
    const { origin } = request.headers;
    const host = hostOf(request.headers);
    if (!this.acceptsHost(host)) {
      return forbidden(`This server does not answer to ${quoted(host)}`, "host", host, "--allow-host");
    }
    if (origin === undefined || this.sharesWith(origin, request) || isSameOrigin(origin, request.headers)) {
      return undefined;
    }
    return forbidden(`Pages of ${quoted(origin)} may not use this server`, "origin", origin, "--origin");
  }

  /** Such as Vite's on localhost:5173. Without a token, whatever serves it could reach us directly anyway. */
  private isLocalPage(origin: string, { headers, socket }: IncomingMessage): boolean {
    if (this.tokenDigest || !isLoopback(socket.localAddress ?? "")) return false;
    return (
      isLoopbackName(urlOf(origin)?.hostname) && isLoopbackName(urlOf(`http://${hostOf(headers)}`)?.hostname)
    );
  }

  private acceptsHost(host: string): boolean {
    if (host === "" || host === this.lastHost) return true;
    const name = urlOf(`http://${host}`)?.hostname;
    if (name === undefined) return false;
    const isAddress = isLoopbackName(name) || isIP(name.replace(/^\[|]$/g, "")) > 0;
    if (this.hosts && !isAddress && !this.hosts.has(name)) return false;
    this.lastHost = host;
    return true;
  }
}

/** A page of another origin can set neither Host nor, without a preflight, what a proxy forwards. */
function isSameOrigin(origin: string, headers: IncomingHttpHeaders): boolean {
  const page = urlOf(origin);
  const forwarded = String(headers["x-forwarded-host"] ?? "").split(",")[0];
  const isPages = (host: string): boolean => urlOf(`${page?.protocol}//${host.trim()}`)?.host === page?.host;
  return Boolean(page?.host) && (isPages(hostOf(headers)) || isPages(forwarded));
}

function readOrigin(given: string): string {
  if (given === "*") return given;
  const url = urlOf(given);
  if (url?.host && ["", "/"].includes(url.pathname)) return `${url.protocol}//${url.host}`;
  throw badInput(`expected an origin such as https://app.example.com, found ${quoted(given)}`, ["origin"]);
}

function readHost(given: string): string {
  const url = urlOf(`http://${given}`);
  if (url?.pathname === "/") return url.hostname;
  throw badInput(`expected a name such as api.example.com, found ${quoted(given)}`, ["host"]);
}
