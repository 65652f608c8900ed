import { productSource } from "../core/ruled/sources.js";
import { defined } from "./definitions.js";
import { checkRules } from "./inputs.js";
import { type Product, productOfArguments } from "./plain/product.js";

export const product: Product<true> = (...args: unknown[]) =>
  productOfArguments(args, checkRules, (factors, options, budget) =>
    defined("product", factors, options, (_, parsed) => productSource(factors, parsed, budget)),
  );
