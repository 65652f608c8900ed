import type { ServerResponse } from "node:http";
import type { Denial } from "../access.js";

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.statusCode = status;
  response.setHeader("content-type", "application/json; charset=utf-8");
  response.end(JSON.stringify(body));
}

export function denialBody({ message, code }: Denial): object {
  return { errors: [{ message, extensions: { code } }] };
}

export function sendDenial(response: ServerResponse, denial: Denial): void {
  if (denial.status === 401) response.setHeader("www-authenticate", "Bearer");
  sendJson(response, denial.status, denialBody(denial));
}
