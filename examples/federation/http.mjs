// The plumbing that the shop and the gateway share.
import { once } from "node:events";

export const HOST = "127.0.0.1";

/** Resolves to the server's GraphQL URL. */
export async function listen(server, port) {
  await once(server.listen(port, HOST), "listening");
  return `http://${HOST}:${server.address().port}/graphql`;
}

/** Resolves to a query's data, or throws its first error. */
export async function ask({ url, token }, query, variables) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${url} answered: ${errors[0].message}`);
  return data;
}
