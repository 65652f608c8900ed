// An app's own schema, with all the ways in which its fields can succeed and fail.
import { GraphQLError, GraphQLScalarType, responsePathAsArray } from "graphql";

const typeDefs = `
  scalar Json
  scalar Even
  enum Size { SMALL LARGE }
  input Filter { text: String = "all", size: Size, extra: Json }
  interface Pet { name: String }
  type Cat implements Pet { name: String }
  type Dog implements Pet { name: String }
  type PageInfo { hasNextPage: Boolean!, hasPreviousPage: Boolean!, startCursor: String, endCursor: String }
  type Orders { pageInfo: PageInfo! }
  type Box { must: Int!, may: Int, later: String, secret: String }
  type Query {
    orders: Orders
    echo(json: Json, float: Float, id: ID, even: Even, filter: Filter, int: Int): String
    even(n: Int): Even
    size: Size
    pets: [Pet]
    impostor: Cat
    box: Box
    several: String
    severalMixed: String
    teapot: String
    long: String
    thrownText: String
    returnedError: String
    notAList: [Int]
    notAnInt: Int
    trickle: [Int]
    info: String
  }
  type Mutation { note(json: Json): String }
  type Subscription { ticks(fail: Boolean): Box, refused: Int }`;

function checkEven(value: unknown) {
  if (Number(value) % 2 === 0) return value;
  throw new GraphQLError("Not even.", { extensions: { code: "ODD" } });
}

const fail = (thrown: unknown) => () => {
  throw thrown;
};

const resolvers = {
  Json: new GraphQLScalarType({ name: "Json" }),
  Even: new GraphQLScalarType({ name: "Even", serialize: checkEven, parseValue: checkEven }),
  Size: { SMALL: 1, LARGE: 2 },
  Cat: { __isTypeOf: (pet) => "lives" in pet },
  Dog: { __isTypeOf: async (pet) => "tricks" in pet },
  Box: { later: async () => "later", secret: async () => Promise.reject(new Error("password")) },
  Query: {
    orders: () => ({ pageInfo: { hasNextPage: true, hasPreviousPage: false, endCursor: "z" } }),
    echo: (_, args) => JSON.stringify(args),
    even: (_, { n }) => n,
    size: () => 2,
    pets: () => [{ name: "Tom", lives: 9 }, { name: "Rex", tricks: 1 }, null],
    impostor: () => ({ name: "Rex", tricks: 1 }),
    box: () => ({ must: null, may: 1 }),
    several: fail(new AggregateError([new GraphQLError("One."), new GraphQLError("Two.")])),
    severalMixed: fail(new AggregateError([new GraphQLError("One."), new Error("password")])),
    teapot: fail(new GraphQLError("Tea.", { extensions: { code: "TEA", http: { status: 418 } } })),
    long: fail(new GraphQLError("very ".repeat(1000))),
    thrownText: fail("password"),
    returnedError: () => new GraphQLError("Returned."),
    notAList: () => 1,
    notAnInt: () => "one",
    async *trickle() {
      yield* [1, 2];
    },
    info: (_, __, ___, info) =>
      JSON.stringify([Object.keys(info).sort(), responsePathAsArray(info.path), info.variableValues]),
  },
  Mutation: { note: (_, args) => JSON.stringify(args) },
  Subscription: {
    ticks: {
      async *subscribe(_, { fail }) {
        yield { ticks: { may: 1 } };
        if (fail) throw new GraphQLError("Stopped.");
      },
    },
    refused: { subscribe: fail(new GraphQLError("No.", { extensions: { code: "FORBIDDEN" } })) },
  },
};

export const HOST = { typeDefs, resolvers };
