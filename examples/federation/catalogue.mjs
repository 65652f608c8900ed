// What the shop sells. A variant costs the base price plus the surcharge of each of its values, in cents.
// Prices stay out of `variants`: they would be part of the space's id, which would change with them.
export const CATALOGUE = [
  {
    id: "shirt",
    name: "T-shirt",
    basePrice: 1500,
    surcharges: { XL: 200, linen: 900 },
    featured: ["M", "navy", "linen"],
    variants: {
      product: {
        factors: [
          { name: "size", items: ["S", "M", "L", "XL"] },
          { name: "colour", items: ["white", "navy", "red"] },
          { name: "fabric", items: ["cotton", "linen"] },
        ],
        where: [
          {
            exclude: [
              { column: "colour", in: ["red"] },
              { column: "fabric", in: ["linen"] },
            ],
          },
        ],
      },
    },
  },
  {
    // 7^20 variants, more than a JavaScript number counts exactly.
    id: "bracelet",
    name: "Bracelet of 20 beads",
    basePrice: 2000,
    surcharges: { amber: 40, jade: 70, onyx: 50, pearl: 120, silver: 200 },
    featured: Array(10).fill(["pearl", "silver"]).flat(),
    variants: {
      permutations: {
        items: ["wood", "glass", "amber", "jade", "onyx", "pearl", "silver"],
        size: 20,
        repeat: true,
      },
    },
  },
];
