// The two executors, without a transport.
import { execute, parse, subscribe } from "graphql";
import { formatErrors } from "../../src/graphql/errors.js";
import { answer, Subscription } from "../../src/graphql/fast/run.js";
import { DEFAULT_SERVICE_LIMITS } from "../../src/graphql/limits.js";
import { Documents } from "../../src/graphql/request/documents.js";
import { readRequest } from "../../src/graphql/request/request.js";
import { Operation } from "../../src/graphql/runtime/operation.js";
import { Service } from "../../src/graphql/runtime/service.js";
import { schema } from "../../src/graphql/schema.js";

const parsed = (json) => JSON.parse(typeof json === "string" ? json : Buffer.concat(json).toString());
const rethrow = (error) => {
  throw error;
};

/** All the results of an operation, as the server would send them. */
export async function runFast(query: string, variables = {}, ownLimits = {}) {
  const limits = { ...DEFAULT_SERVICE_LIMITS, ...ownLimits };
  const operation = new Operation(new Service(limits), { onInternal: rethrow });
  const results = [];
  try {
    const request = await operation.run(
      readRequest({ query, variables }, new Documents(schema, limits), operation),
    );
    if (request.definition.operation === "query")
      return [parsed((await operation.run(answer(request, operation))).json)];
    const subscription = await operation.run(Subscription.open(request, operation));
    await subscription.pump(async (events) => void results.push(...events.map(parsed)));
  } catch (error) {
    results.push(JSON.parse(JSON.stringify({ errors: formatErrors(error, rethrow) })));
  }
  return results;
}

export async function runPlain(query: string, variableValues = {}) {
  const args = { schema, document: parse(query), variableValues };
  const outcome = await (query.startsWith("subscription") ? subscribe(args) : execute(args));
  const results = [];
  for await (const result of Symbol.asyncIterator in outcome ? outcome : [outcome]) results.push(result);
  return JSON.parse(JSON.stringify(results));
}

export async function dataOf(query: string, variables = {}) {
  const [{ data, errors }] = await runFast(query, variables);
  if (errors) throw new Error(errors[0].message);
  return data;
}

/** The first error's message, beside its extensions. */
export async function refusalOf(query: string, variables = {}, limits = {}) {
  const [error] = (await runFast(query, variables, limits)).at(-1)?.errors ?? [];
  return error && { message: error.message, ...error.extensions };
}
