import { withCheckParsers } from "../check/rules.js";
import { productSource } from "../core/ruled/sources.js";
import { type Product, productOfArguments } from "./plain/product.js";

export const product: Product<true> = (...args: unknown[]) =>
  productOfArguments(args, (factors, options, budget) =>
    productSource(factors, withCheckParsers(options), budget),
  );
