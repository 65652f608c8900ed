// The shop's subgraph: it points at Everyway's spaces and tuples, and adds a price to the tuples.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { parse } from "graphql";
import { createYoga } from "graphql-yoga";
import { CATALOGUE } from "./catalogue.mjs";
import { ask } from "./http.mjs";

const typeDefs = parse(readFileSync(new URL("shop.graphql", import.meta.url), "utf8"));

const KEYS = `query ($variants: SpaceInput!, $featured: [Value]!) {
  tupleSpace(of: $variants) { id rankOf(values: $featured) }
}`;

/** An id holds the space's whole definition and never expires: a shop with a database would store it. */
async function withKeys(product, everyway) {
  const { variants, featured } = product;
  const { tupleSpace } = await ask(everyway, KEYS, { variants, featured });
  return { ...product, spaceId: tupleSpace.id, featuredRank: tupleSpace.rankOf };
}

function priceOf({ basePrice, surcharges }, values) {
  return values.reduce((sum, value) => sum + (surcharges[value] ?? 0), basePrice);
}

export async function createShop(everyway) {
  const products = await Promise.all(CATALOGUE.map((product) => withKeys(product, everyway)));
  const productsBySpace = new Map(products.map((product) => [product.spaceId, product]));
  // Clients can make up any space, so only the catalogue's own get a price.
  function price({ spaceId, values }) {
    const product = productsBySpace.get(spaceId);
    return product ? priceOf(product, values) : null;
  }
  const resolvers = {
    Query: {
      products: () => products,
      product: (_, { id }) => products.find((product) => product.id === id),
    },
    Product: {
      variants: ({ spaceId }) => ({ id: spaceId }),
      featured: ({ spaceId, featuredRank }) =>
        featuredRank === null ? null : { spaceId, rank: featuredRank },
    },
    // A Tuple's `values` come with its key, because of @requires.
    Tuple: { price },
    FoundTuple: { price },
  };
  const schema = buildSubgraphSchema({ typeDefs, resolvers });
  return createServer(createYoga({ schema, cors: false, graphiql: false, landingPage: false }));
}
