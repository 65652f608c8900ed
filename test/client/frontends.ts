// Apollo Client and urql, set up as docs/clients.md shows. frontends.test.ts runs this file, and
// has the compiler check it against the generated types.
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache, type TypePolicies } from "@apollo/client";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { cacheExchange, fetchExchange, subscriptionExchange, Client as UrqlClient } from "@urql/core";
import type { Client as Socket } from "graphql-ws";
import { lastValueFrom, toArray } from "rxjs";
import {
  PageDocument,
  type PageQuery,
  type PageQueryVariables,
  StreamDocument,
  type StreamSubscription,
  type StreamSubscriptionVariables,
} from "../../schema/generated/graphql.js";

export interface Frontend {
  page(variables: PageQueryVariables): Promise<PageQuery | undefined>;
  stream(variables: StreamSubscriptionVariables): Promise<(StreamSubscription | undefined)[]>;
}

export const TYPE_POLICIES: TypePolicies = { Tuple: { keyFields: ["spaceId", "rank"] } };

export function apollo(url: string, socket: Socket, typePolicies: TypePolicies = TYPE_POLICIES): Frontend {
  const client = new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === "subscription",
      new GraphQLWsLink(socket),
      new HttpLink({ uri: url }),
    ),
    cache: new InMemoryCache({ typePolicies }),
  });
  return {
    page: async (variables) => (await client.query({ query: PageDocument, variables })).data,
    async stream(variables) {
      const results = await lastValueFrom(
        client.subscribe({ query: StreamDocument, variables }).pipe(toArray()),
      );
      return results.map(({ data }) => data);
    },
  };
}

export function urql(url: string, socket: Socket): Frontend {
  const overSocket = subscriptionExchange({
    forwardSubscription: (request) => ({
      subscribe: (sink) => ({
        unsubscribe: socket.subscribe({ ...request, query: request.query ?? "" }, sink),
      }),
    }),
  });
  const client = new UrqlClient({ url, exchanges: [cacheExchange, fetchExchange, overSocket] });
  return {
    async page(variables) {
      const { data, error } = await client.query(PageDocument, variables);
      if (error) throw error;
      return data;
    },
    stream: (variables) =>
      new Promise((resolve, reject) => {
        const events: (StreamSubscription | undefined)[] = [];
        client.subscription(StreamDocument, variables).subscribe(({ data, error, hasNext }) => {
          if (error) reject(error);
          else if (hasNext) events.push(data);
          else resolve(events);
        });
      }),
  };
}

/** Never called: each line must fail to compile, or the types say nothing. */
export async function mistakes(client: ApolloClient, other: UrqlClient): Promise<unknown[]> {
  // @ts-expect-error There is no such family.
  await client.query({ query: PageDocument, variables: { of: { permutation: { chars: "ab" } } } });
  const { data } = await other.query(PageDocument, { of: { braces: "{a,b}" } });
  // @ts-expect-error A count is a string, since it can pass 2^53.
  const count: number | undefined = data?.tupleSpace.count;
  return [count];
}
