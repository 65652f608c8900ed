// Who may use the server: which host names, which pages' origins, and with which token.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { badInput, quoted } from "../core/errors.js";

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
}

export const NO_TOKEN: Denial = {
  status: 401,
  code: "UNAUTHENTICATED",
  message: 'This server needs its token, sent as "Authorization: Bearer TOKEN".',
};

const forbidden = (message: string): Denial => ({ status: 403, code: "FORBIDDEN", message });
const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();
const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

export function isLoopback(address: string): boolean {
  return /^(::ffff:)?127\./.test(address) || address === "::1";
}

export class Access {
  private readonly tokenDigest: Buffer | undefined;
  private readonly origins: ReadonlySet<string>;
  private readonly hosts: ReadonlySet<string | undefined> | undefined;

  constructor({ token, origins = [], hosts }: AccessOptions) {
    if (token !== undefined && !/^[!-~]+$/.test(token)) {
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

  listsOrigin(origin: string): boolean {
    return this.origins.has(origin) || this.origins.has("*");
  }

  /** Why a request is refused for where it comes from, if it is. */
  denialOf(headers: IncomingHttpHeaders): Denial | undefined {
    const { host = "", origin } = headers;
    if (!this.acceptsHost(host)) {
      return forbidden(`This server does not answer to ${quoted(host)}; start it with --allow-host.`);
    }
    if (origin === undefined || this.listsOrigin(origin) || isSameOrigin(origin, headers)) return undefined;
    return forbidden(`Pages of ${quoted(origin)} may not use this server; start it with --origin.`);
  }

  private acceptsHost(host: string): boolean {
    if (!this.hosts || host === "") return true;
    const name = urlOf(`http://${host}`)?.hostname ?? "";
    return /(^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|]$/g, "")) > 0 || this.hosts.has(name);
  }
}

/** A page of another origin can set neither Host nor, without a preflight, what a proxy forwards. */
function isSameOrigin(origin: string, headers: IncomingHttpHeaders): boolean {
  const page = urlOf(origin);
  const forwarded = String(headers["x-forwarded-host"] ?? "").split(",")[0];
  const isPages = (host = ""): boolean => urlOf(`${page?.protocol}//${host.trim()}`)?.host === page?.host;
  return Boolean(page?.host) && (isPages(headers.host) || isPages(forwarded));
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
