// The usual way to stream tuples: Yoga, graphql-ws wired as Yoga's manual has it, and a plain generator.
import { createServer } from "node:http";
import { useServer } from "graphql-ws/use/ws";
import { createSchema, createYoga } from "graphql-yoga";
import { WebSocketServer } from "ws";

function* permutations(items) {
  const order = items.map((_, i) => i);
  for (;;) {
    yield order.map((i) => items[i]);
    const pivot = order.findLastIndex((index, i) => index < order[i + 1]);
    if (pivot < 0) return;
    const next = order.findLastIndex((index) => index > order[pivot]);
    [order[pivot], order[next]] = [order[next], order[pivot]];
    order.push(...order.splice(pivot + 1).reverse());
  }
}

const schema = createSchema({
  typeDefs: `scalar Value
    type Query { ok: Boolean }
    type Subscription { tuples(items: [Value]!, limit: Int!): Tuple! }
    type Tuple { rank: String!, values: [Value]!, text(separator: String = " "): String! }`,
  resolvers: {
    Tuple: { text: ({ values }, { separator }) => values.join(separator) },
    Subscription: {
      tuples: {
        async *subscribe(_, { items, limit }) {
          let rank = 0;
          for (const values of permutations(items)) {
            if (rank === limit) return;
            yield { tuples: { rank: rank++, values } };
          }
        },
      },
    },
  },
});

const yoga = createYoga({ schema, logging: false });
const server = createServer(yoga);
useServer(
  {
    execute: (args) => args.rootValue.execute(args),
    subscribe: (args) => args.rootValue.subscribe(args),
    async onSubscribe(context, _id, params) {
      const { execute, subscribe, contextFactory, parse, validate } = yoga.getEnveloped({
        ...context,
        params,
      });
      const document = parse(params.query);
      const errors = validate(schema, document);
      if (errors.length > 0) return errors;
      const rootValue = { execute, subscribe };
      return {
        schema,
        document,
        variableValues: params.variables,
        contextValue: await contextFactory(),
        rootValue,
      };
    },
  },
  new WebSocketServer({ server, path: "/graphql" }),
);
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/graphql`));
