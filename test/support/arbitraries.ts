// Small random specs, each with its naive listing.
import fc from "fast-check";
import { keyedBijection } from "../../src/core/ground/math/keyed-bijection.js";
import { cartesian, naiveItems, naiveSelection, upTo } from "./naive.js";

export const upToAtMost = (max: number) => fc.integer({ min: 0, max });
const someOf = (model: Record<string, fc.Arbitrary<unknown>>) => fc.record(model, { requiredKeys: [] });
const value = fc.constantFrom<unknown>(1, 2, "1", "a", null, true, [1], { x: 1, y: 2 });

export const itemsSpec = (maxLength: number) =>
  fc.oneof(
    fc.record({ items: fc.array(value, { maxLength }) }),
    fc.record({ chars: fc.string({ unit: fc.constantFrom("a", "b", "c", "😃"), maxLength }) }),
    fc.record({ range: fc.record({ from: fc.constant(1), to: upToAtMost(maxLength) }) }),
  );

const sizeRange = (max: number) =>
  someOf({ minSize: upToAtMost(max), maxSize: upToAtMost(max) }).filter(
    ({ minSize = 0, maxSize = max }) => minSize <= maxSize,
  );

export function selectionCase(kind: string, maxItems = 5) {
  const sized = fc.oneof(fc.record({ size: upToAtMost(maxItems) }), sizeRange(maxItems));
  const own = kind === "subsets" ? { order: fc.constantFrom("SIZE", "BINARY") } : { repeat: fc.boolean() };
  return fc
    .tuple(
      itemsSpec(maxItems),
      kind === "subsets"
        ? sizeRange(maxItems + 1)
        : sized.filter((sizes) => kind === "permutations" || Object.keys(sizes).length > 0),
      someOf({ ...own, distinct: fc.boolean(), sort: fc.boolean() }),
    )
    .map(([items, sizes, flags]) => {
      const options = { ...items, ...sizes, ...flags, ...(items.items && { sort: false }) };
      return {
        spec: { [kind]: options },
        listing: naiveSelection(kind, options),
        width: fixedWidth(kind, options),
      };
    });
}

function fixedWidth(kind: string, options) {
  if (options.size !== undefined) return options.size;
  return kind === "permutations" && !("minSize" in options || "maxSize" in options)
    ? naiveItems(options).length
    : null;
}

const MOST_TUPLES = 150;

function rowCase(kind: "product" | "zip", inner) {
  const listFactor = itemsSpec(3).map((spec) => ({
    spec,
    rows: naiveItems(spec).map((item) => [item]),
    width: 1,
  }));
  const spaceFactor = fc
    .tuple(inner, fc.boolean(), fc.uuid())
    .map(([{ spec, listing, width }, named, name]) =>
      named || width === null
        ? { spec: { name, space: spec }, rows: listing.map((tuple) => [tuple]), width: 1 }
        : { spec: { space: spec }, rows: listing, width },
    );
  return fc
    .array(fc.oneof(listFactor, spaceFactor), { minLength: kind === "zip" ? 1 : 0, maxLength: 3 })
    .filter(
      (factors) =>
        kind === "zip" || factors.reduce((n, { rows }) => n * Math.max(1, rows.length), 1) <= MOST_TUPLES,
    )
    .map((factors) => {
      const lists = factors.map(({ rows }) => rows);
      const rows =
        kind === "product"
          ? cartesian(lists)
          : upTo(Math.min(...lists.map(({ length }) => length))).map((i) => lists.map((list) => list[i]));
      let names = 0;
      const specs = JSON.parse(
        JSON.stringify(
          factors.map(({ spec }) => spec),
          (key, held) => (key === "name" ? `n${names++}` : held),
        ),
      );
      return {
        spec: { [kind]: { factors: specs, ...(kind === "zip" && { shortest: true }) } },
        listing: rows.map((row) => row.flat()),
        width: factors.reduce((sum, { width }) => sum + width, 0),
      };
    });
}

/** Selections, nested to this depth in every combinator. */
export function composedCase(depth: number) {
  const leaf = fc.oneof(...["permutations", "combinations", "subsets"].map((kind) => selectionCase(kind, 3)));
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, composedCase(depth - 1), composedCase(depth - 1));
  return fc.oneof(
    rowCase("product", inner),
    rowCase("zip", inner),
    fc.array(inner, { maxLength: 3 }).map((parts) => ({
      spec: { chain: parts.map(({ spec }) => spec) },
      listing: parts.flatMap(({ listing }) => listing),
      width: parts.length > 0 && parts.every(({ width }) => width === parts[0].width) ? parts[0].width : null,
    })),
    fc.tuple(inner, upToAtMost(6), fc.option(upToAtMost(20))).map(([part, from, limit]) => ({
      ...part,
      spec: { slice: { of: part.spec, from, limit } },
      listing: part.listing.slice(from, limit === null ? undefined : from + limit),
    })),
    inner.map((part) => ({ ...part, spec: { reverse: part.spec }, listing: part.listing.toReversed() })),
    fc.tuple(inner, fc.string({ maxLength: 2 })).map(([part, seed]) => {
      // The order itself is tested on its own; here it only has to be applied consistently.
      const order = keyedBijection(BigInt(part.listing.length), seed);
      const listing = part.listing.map((_, rank) => part.listing[Number(order.forward(BigInt(rank)))]);
      return { ...part, spec: { shuffle: { of: part.spec, seed } }, listing };
    }),
  );
}
