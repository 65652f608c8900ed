/* eslint-disable */
import * as types from './graphql.js';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "query Anagrams {\n  tuples(of: {permutations: {chars: \"banana\", sort: true}}, first: 5) {\n    totalCount\n    nodes {\n      text\n    }\n    pageInfo {\n      hasNextPage\n      endCursor\n    }\n  }\n}": typeof types.AnagramsDocument,
    "query Pipes {\n  tuples(of: {pipes: {text: \"1,2|3,4\"}}) {\n    nodes {\n      values\n      text\n    }\n  }\n}": typeof types.PipesDocument,
    "query Wildcards {\n  tuples(\n    of: {wildcards: {text: \"a#bc#d\", symbols: [{symbol: \"#\", chars: \"123\"}]}}\n  ) {\n    totalCount\n    nodes {\n      text\n    }\n  }\n}": typeof types.WildcardsDocument,
    "query PowerSet {\n  tuples(of: {subsets: {items: [\"basil\", \"olives\", \"ham\"]}}) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}": typeof types.PowerSetDocument,
    "query DeepInADeck {\n  tuples(\n    of: {permutations: {range: {from: 1, to: 52}}}\n    from: \"1000000000000000000000000000000000000000000000000000000000000\"\n    first: 3\n  ) {\n    totalCount\n    nodes {\n      rank\n      text\n    }\n  }\n}": typeof types.DeepInADeckDocument,
    "subscription LiveLineUps {\n  tuples(\n    of: {permutations: {items: [\"drums\", \"bass\", \"guitar\", \"voice\"]}}\n    perSecond: 4\n  ) {\n    rank\n    text(separator: \", \")\n  }\n}": typeof types.LiveLineUpsDocument,
    "query WithinBudget {\n  tuples(\n    of: {combinations: {items: [{name: \"soup\", price: 4.5}, {name: \"salad\", price: 6.2}, {name: \"pasta\", price: 9.3}, {name: \"steak\", price: 17}, {name: \"cake\", price: 5.1}], size: 3, where: [{sum: {field: \"price\", max: 20}}]}}\n  ) {\n    totalCount\n    nodes {\n      text(field: \"name\", separator: \" + \")\n    }\n  }\n}": typeof types.WithinBudgetDocument,
    "query Straights {\n  tuples(\n    of: {combinations: {range: {from: 2, to: 14}, size: 5, where: [{step: {equals: 1}}]}}\n  ) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}": typeof types.StraightsDocument,
    "query TestMatrix {\n  tuples(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"safari\"]}, {name: \"node\", items: [20, 24]}], where: [{require: {if: [{column: \"browser\", in: [\"safari\"]}], then: [{column: \"os\", in: [\"macos\"]}]}}, {exclude: [{column: \"os\", in: [\"windows\"]}, {column: \"node\", in: [20]}]}]}}\n  ) {\n    totalCount\n    nodes {\n      record\n    }\n  }\n}": typeof types.TestMatrixDocument,
    "query Configurator {\n  tupleSpace(\n    of: {product: {factors: [{name: \"size\", items: [\"S\", \"M\", \"L\"]}, {name: \"colour\", items: [\"red\", \"navy\", \"white\"]}, {name: \"fabric\", items: [\"cotton\", \"wool\"]}], where: [{check: \"fabric != 'wool' || colour != 'white'\"}, {check: \"size != 'S' || colour == 'white'\"}]}}\n  ) {\n    options(given: [{column: \"fabric\", in: [\"wool\"]}]) {\n      count\n      columns {\n        column\n        values {\n          value\n          count\n        }\n      }\n    }\n  }\n}": typeof types.ConfiguratorDocument,
    "query Pairwise {\n  tupleCover(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"firefox\", \"safari\"]}, {name: \"node\", items: [20, 22, 24]}, {name: \"database\", items: [\"postgres\", \"mysql\", \"sqlite\"]}, {name: \"tls\", items: [false, true]}], where: [{check: \"browser != 'safari' || os == 'macos'\"}]}}\n  ) {\n    interactions\n    lowerBound\n    tuples {\n      text\n    }\n  }\n}": typeof types.PairwiseDocument,
    "query BestBaskets {\n  tupleSearch(\n    of: {subsets: {items: [{name: \"bread\", price: 2.8, kcal: 1300}, {name: \"cheese\", price: 4.5, kcal: 1000}, {name: \"apples\", price: 2.2, kcal: 520}, {name: \"nuts\", price: 3.9, kcal: 1200}, {name: \"eggs\", price: 3.1, kcal: 860}, {name: \"oats\", price: 1.4, kcal: 1900}, {name: \"salmon\", price: 7.5, kcal: 620}], where: [{check: \"sum(price) <= 12\"}]}}\n    maximize: \"sum(kcal)\"\n    first: 4\n  ) {\n    score\n    text(field: \"name\", separator: \" + \")\n  }\n}": typeof types.BestBasketsDocument,
    "subscription Rounds {\n  tupleDesign(\n    of: {groups: {chars: \"ABCDEFGHIJKLMNO\", minSize: 3, maxSize: 3}}\n    rows: 7\n  ) {\n    summary\n    tuples {\n      values\n    }\n  }\n}": typeof types.RoundsDocument,
    "query Page($of: SpaceInput!, $first: Int, $after: String) {\n  tupleSpace(of: $of) {\n    id\n    count\n    tuples(first: $first, after: $after) {\n      nodes {\n        spaceId\n        rank\n        values\n        text\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n}": typeof types.PageDocument,
    "subscription Stream($of: SpaceInput!, $from: BigInt, $limit: BigInt, $perSecond: Float) {\n  tuples(of: $of, from: $from, limit: $limit, perSecond: $perSecond) {\n    spaceId\n    rank\n    values\n    text\n  }\n}": typeof types.StreamDocument,
};
const documents: Documents = {
    "query Anagrams {\n  tuples(of: {permutations: {chars: \"banana\", sort: true}}, first: 5) {\n    totalCount\n    nodes {\n      text\n    }\n    pageInfo {\n      hasNextPage\n      endCursor\n    }\n  }\n}": types.AnagramsDocument,
    "query Pipes {\n  tuples(of: {pipes: {text: \"1,2|3,4\"}}) {\n    nodes {\n      values\n      text\n    }\n  }\n}": types.PipesDocument,
    "query Wildcards {\n  tuples(\n    of: {wildcards: {text: \"a#bc#d\", symbols: [{symbol: \"#\", chars: \"123\"}]}}\n  ) {\n    totalCount\n    nodes {\n      text\n    }\n  }\n}": types.WildcardsDocument,
    "query PowerSet {\n  tuples(of: {subsets: {items: [\"basil\", \"olives\", \"ham\"]}}) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}": types.PowerSetDocument,
    "query DeepInADeck {\n  tuples(\n    of: {permutations: {range: {from: 1, to: 52}}}\n    from: \"1000000000000000000000000000000000000000000000000000000000000\"\n    first: 3\n  ) {\n    totalCount\n    nodes {\n      rank\n      text\n    }\n  }\n}": types.DeepInADeckDocument,
    "subscription LiveLineUps {\n  tuples(\n    of: {permutations: {items: [\"drums\", \"bass\", \"guitar\", \"voice\"]}}\n    perSecond: 4\n  ) {\n    rank\n    text(separator: \", \")\n  }\n}": types.LiveLineUpsDocument,
    "query WithinBudget {\n  tuples(\n    of: {combinations: {items: [{name: \"soup\", price: 4.5}, {name: \"salad\", price: 6.2}, {name: \"pasta\", price: 9.3}, {name: \"steak\", price: 17}, {name: \"cake\", price: 5.1}], size: 3, where: [{sum: {field: \"price\", max: 20}}]}}\n  ) {\n    totalCount\n    nodes {\n      text(field: \"name\", separator: \" + \")\n    }\n  }\n}": types.WithinBudgetDocument,
    "query Straights {\n  tuples(\n    of: {combinations: {range: {from: 2, to: 14}, size: 5, where: [{step: {equals: 1}}]}}\n  ) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}": types.StraightsDocument,
    "query TestMatrix {\n  tuples(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"safari\"]}, {name: \"node\", items: [20, 24]}], where: [{require: {if: [{column: \"browser\", in: [\"safari\"]}], then: [{column: \"os\", in: [\"macos\"]}]}}, {exclude: [{column: \"os\", in: [\"windows\"]}, {column: \"node\", in: [20]}]}]}}\n  ) {\n    totalCount\n    nodes {\n      record\n    }\n  }\n}": types.TestMatrixDocument,
    "query Configurator {\n  tupleSpace(\n    of: {product: {factors: [{name: \"size\", items: [\"S\", \"M\", \"L\"]}, {name: \"colour\", items: [\"red\", \"navy\", \"white\"]}, {name: \"fabric\", items: [\"cotton\", \"wool\"]}], where: [{check: \"fabric != 'wool' || colour != 'white'\"}, {check: \"size != 'S' || colour == 'white'\"}]}}\n  ) {\n    options(given: [{column: \"fabric\", in: [\"wool\"]}]) {\n      count\n      columns {\n        column\n        values {\n          value\n          count\n        }\n      }\n    }\n  }\n}": types.ConfiguratorDocument,
    "query Pairwise {\n  tupleCover(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"firefox\", \"safari\"]}, {name: \"node\", items: [20, 22, 24]}, {name: \"database\", items: [\"postgres\", \"mysql\", \"sqlite\"]}, {name: \"tls\", items: [false, true]}], where: [{check: \"browser != 'safari' || os == 'macos'\"}]}}\n  ) {\n    interactions\n    lowerBound\n    tuples {\n      text\n    }\n  }\n}": types.PairwiseDocument,
    "query BestBaskets {\n  tupleSearch(\n    of: {subsets: {items: [{name: \"bread\", price: 2.8, kcal: 1300}, {name: \"cheese\", price: 4.5, kcal: 1000}, {name: \"apples\", price: 2.2, kcal: 520}, {name: \"nuts\", price: 3.9, kcal: 1200}, {name: \"eggs\", price: 3.1, kcal: 860}, {name: \"oats\", price: 1.4, kcal: 1900}, {name: \"salmon\", price: 7.5, kcal: 620}], where: [{check: \"sum(price) <= 12\"}]}}\n    maximize: \"sum(kcal)\"\n    first: 4\n  ) {\n    score\n    text(field: \"name\", separator: \" + \")\n  }\n}": types.BestBasketsDocument,
    "subscription Rounds {\n  tupleDesign(\n    of: {groups: {chars: \"ABCDEFGHIJKLMNO\", minSize: 3, maxSize: 3}}\n    rows: 7\n  ) {\n    summary\n    tuples {\n      values\n    }\n  }\n}": types.RoundsDocument,
    "query Page($of: SpaceInput!, $first: Int, $after: String) {\n  tupleSpace(of: $of) {\n    id\n    count\n    tuples(first: $first, after: $after) {\n      nodes {\n        spaceId\n        rank\n        values\n        text\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n}": types.PageDocument,
    "subscription Stream($of: SpaceInput!, $from: BigInt, $limit: BigInt, $perSecond: Float) {\n  tuples(of: $of, from: $from, limit: $limit, perSecond: $perSecond) {\n    spaceId\n    rank\n    values\n    text\n  }\n}": types.StreamDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Anagrams {\n  tuples(of: {permutations: {chars: \"banana\", sort: true}}, first: 5) {\n    totalCount\n    nodes {\n      text\n    }\n    pageInfo {\n      hasNextPage\n      endCursor\n    }\n  }\n}"): (typeof documents)["query Anagrams {\n  tuples(of: {permutations: {chars: \"banana\", sort: true}}, first: 5) {\n    totalCount\n    nodes {\n      text\n    }\n    pageInfo {\n      hasNextPage\n      endCursor\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Pipes {\n  tuples(of: {pipes: {text: \"1,2|3,4\"}}) {\n    nodes {\n      values\n      text\n    }\n  }\n}"): (typeof documents)["query Pipes {\n  tuples(of: {pipes: {text: \"1,2|3,4\"}}) {\n    nodes {\n      values\n      text\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Wildcards {\n  tuples(\n    of: {wildcards: {text: \"a#bc#d\", symbols: [{symbol: \"#\", chars: \"123\"}]}}\n  ) {\n    totalCount\n    nodes {\n      text\n    }\n  }\n}"): (typeof documents)["query Wildcards {\n  tuples(\n    of: {wildcards: {text: \"a#bc#d\", symbols: [{symbol: \"#\", chars: \"123\"}]}}\n  ) {\n    totalCount\n    nodes {\n      text\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query PowerSet {\n  tuples(of: {subsets: {items: [\"basil\", \"olives\", \"ham\"]}}) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}"): (typeof documents)["query PowerSet {\n  tuples(of: {subsets: {items: [\"basil\", \"olives\", \"ham\"]}}) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query DeepInADeck {\n  tuples(\n    of: {permutations: {range: {from: 1, to: 52}}}\n    from: \"1000000000000000000000000000000000000000000000000000000000000\"\n    first: 3\n  ) {\n    totalCount\n    nodes {\n      rank\n      text\n    }\n  }\n}"): (typeof documents)["query DeepInADeck {\n  tuples(\n    of: {permutations: {range: {from: 1, to: 52}}}\n    from: \"1000000000000000000000000000000000000000000000000000000000000\"\n    first: 3\n  ) {\n    totalCount\n    nodes {\n      rank\n      text\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "subscription LiveLineUps {\n  tuples(\n    of: {permutations: {items: [\"drums\", \"bass\", \"guitar\", \"voice\"]}}\n    perSecond: 4\n  ) {\n    rank\n    text(separator: \", \")\n  }\n}"): (typeof documents)["subscription LiveLineUps {\n  tuples(\n    of: {permutations: {items: [\"drums\", \"bass\", \"guitar\", \"voice\"]}}\n    perSecond: 4\n  ) {\n    rank\n    text(separator: \", \")\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query WithinBudget {\n  tuples(\n    of: {combinations: {items: [{name: \"soup\", price: 4.5}, {name: \"salad\", price: 6.2}, {name: \"pasta\", price: 9.3}, {name: \"steak\", price: 17}, {name: \"cake\", price: 5.1}], size: 3, where: [{sum: {field: \"price\", max: 20}}]}}\n  ) {\n    totalCount\n    nodes {\n      text(field: \"name\", separator: \" + \")\n    }\n  }\n}"): (typeof documents)["query WithinBudget {\n  tuples(\n    of: {combinations: {items: [{name: \"soup\", price: 4.5}, {name: \"salad\", price: 6.2}, {name: \"pasta\", price: 9.3}, {name: \"steak\", price: 17}, {name: \"cake\", price: 5.1}], size: 3, where: [{sum: {field: \"price\", max: 20}}]}}\n  ) {\n    totalCount\n    nodes {\n      text(field: \"name\", separator: \" + \")\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Straights {\n  tuples(\n    of: {combinations: {range: {from: 2, to: 14}, size: 5, where: [{step: {equals: 1}}]}}\n  ) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}"): (typeof documents)["query Straights {\n  tuples(\n    of: {combinations: {range: {from: 2, to: 14}, size: 5, where: [{step: {equals: 1}}]}}\n  ) {\n    totalCount\n    nodes {\n      values\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query TestMatrix {\n  tuples(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"safari\"]}, {name: \"node\", items: [20, 24]}], where: [{require: {if: [{column: \"browser\", in: [\"safari\"]}], then: [{column: \"os\", in: [\"macos\"]}]}}, {exclude: [{column: \"os\", in: [\"windows\"]}, {column: \"node\", in: [20]}]}]}}\n  ) {\n    totalCount\n    nodes {\n      record\n    }\n  }\n}"): (typeof documents)["query TestMatrix {\n  tuples(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"safari\"]}, {name: \"node\", items: [20, 24]}], where: [{require: {if: [{column: \"browser\", in: [\"safari\"]}], then: [{column: \"os\", in: [\"macos\"]}]}}, {exclude: [{column: \"os\", in: [\"windows\"]}, {column: \"node\", in: [20]}]}]}}\n  ) {\n    totalCount\n    nodes {\n      record\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Configurator {\n  tupleSpace(\n    of: {product: {factors: [{name: \"size\", items: [\"S\", \"M\", \"L\"]}, {name: \"colour\", items: [\"red\", \"navy\", \"white\"]}, {name: \"fabric\", items: [\"cotton\", \"wool\"]}], where: [{check: \"fabric != 'wool' || colour != 'white'\"}, {check: \"size != 'S' || colour == 'white'\"}]}}\n  ) {\n    options(given: [{column: \"fabric\", in: [\"wool\"]}]) {\n      count\n      columns {\n        column\n        values {\n          value\n          count\n        }\n      }\n    }\n  }\n}"): (typeof documents)["query Configurator {\n  tupleSpace(\n    of: {product: {factors: [{name: \"size\", items: [\"S\", \"M\", \"L\"]}, {name: \"colour\", items: [\"red\", \"navy\", \"white\"]}, {name: \"fabric\", items: [\"cotton\", \"wool\"]}], where: [{check: \"fabric != 'wool' || colour != 'white'\"}, {check: \"size != 'S' || colour == 'white'\"}]}}\n  ) {\n    options(given: [{column: \"fabric\", in: [\"wool\"]}]) {\n      count\n      columns {\n        column\n        values {\n          value\n          count\n        }\n      }\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Pairwise {\n  tupleCover(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"firefox\", \"safari\"]}, {name: \"node\", items: [20, 22, 24]}, {name: \"database\", items: [\"postgres\", \"mysql\", \"sqlite\"]}, {name: \"tls\", items: [false, true]}], where: [{check: \"browser != 'safari' || os == 'macos'\"}]}}\n  ) {\n    interactions\n    lowerBound\n    tuples {\n      text\n    }\n  }\n}"): (typeof documents)["query Pairwise {\n  tupleCover(\n    of: {product: {factors: [{name: \"os\", items: [\"linux\", \"macos\", \"windows\"]}, {name: \"browser\", items: [\"chrome\", \"firefox\", \"safari\"]}, {name: \"node\", items: [20, 22, 24]}, {name: \"database\", items: [\"postgres\", \"mysql\", \"sqlite\"]}, {name: \"tls\", items: [false, true]}], where: [{check: \"browser != 'safari' || os == 'macos'\"}]}}\n  ) {\n    interactions\n    lowerBound\n    tuples {\n      text\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query BestBaskets {\n  tupleSearch(\n    of: {subsets: {items: [{name: \"bread\", price: 2.8, kcal: 1300}, {name: \"cheese\", price: 4.5, kcal: 1000}, {name: \"apples\", price: 2.2, kcal: 520}, {name: \"nuts\", price: 3.9, kcal: 1200}, {name: \"eggs\", price: 3.1, kcal: 860}, {name: \"oats\", price: 1.4, kcal: 1900}, {name: \"salmon\", price: 7.5, kcal: 620}], where: [{check: \"sum(price) <= 12\"}]}}\n    maximize: \"sum(kcal)\"\n    first: 4\n  ) {\n    score\n    text(field: \"name\", separator: \" + \")\n  }\n}"): (typeof documents)["query BestBaskets {\n  tupleSearch(\n    of: {subsets: {items: [{name: \"bread\", price: 2.8, kcal: 1300}, {name: \"cheese\", price: 4.5, kcal: 1000}, {name: \"apples\", price: 2.2, kcal: 520}, {name: \"nuts\", price: 3.9, kcal: 1200}, {name: \"eggs\", price: 3.1, kcal: 860}, {name: \"oats\", price: 1.4, kcal: 1900}, {name: \"salmon\", price: 7.5, kcal: 620}], where: [{check: \"sum(price) <= 12\"}]}}\n    maximize: \"sum(kcal)\"\n    first: 4\n  ) {\n    score\n    text(field: \"name\", separator: \" + \")\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "subscription Rounds {\n  tupleDesign(\n    of: {groups: {chars: \"ABCDEFGHIJKLMNO\", minSize: 3, maxSize: 3}}\n    rows: 7\n  ) {\n    summary\n    tuples {\n      values\n    }\n  }\n}"): (typeof documents)["subscription Rounds {\n  tupleDesign(\n    of: {groups: {chars: \"ABCDEFGHIJKLMNO\", minSize: 3, maxSize: 3}}\n    rows: 7\n  ) {\n    summary\n    tuples {\n      values\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Page($of: SpaceInput!, $first: Int, $after: String) {\n  tupleSpace(of: $of) {\n    id\n    count\n    tuples(first: $first, after: $after) {\n      nodes {\n        spaceId\n        rank\n        values\n        text\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n}"): (typeof documents)["query Page($of: SpaceInput!, $first: Int, $after: String) {\n  tupleSpace(of: $of) {\n    id\n    count\n    tuples(first: $first, after: $after) {\n      nodes {\n        spaceId\n        rank\n        values\n        text\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n}"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "subscription Stream($of: SpaceInput!, $from: BigInt, $limit: BigInt, $perSecond: Float) {\n  tuples(of: $of, from: $from, limit: $limit, perSecond: $perSecond) {\n    spaceId\n    rank\n    values\n    text\n  }\n}"): (typeof documents)["subscription Stream($of: SpaceInput!, $from: BigInt, $limit: BigInt, $perSecond: Float) {\n  tuples(of: $of, from: $from, limit: $limit, perSecond: $perSecond) {\n    spaceId\n    rank\n    values\n    text\n  }\n}"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;