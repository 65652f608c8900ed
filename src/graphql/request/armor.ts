// GraphQL Armor's generic guards, refusing in the same words as every other limit.
import { maxAliasesRule } from "@escape.tech/graphql-armor-max-aliases";
import { maxDepthRule } from "@escape.tech/graphql-armor-max-depth";
import { maxDirectivesRule } from "@escape.tech/graphql-armor-max-directives";
import type { ValidationRule } from "graphql";
import { limitExceeded } from "../../core/ground/errors.js";
import type { ServiceLimits } from "../limits.js";

export function armorRules(limits: ServiceLimits): ValidationRule[] {
  const guard = (name: keyof ServiceLimits, found: string): { n: number; onReject: (() => never)[] } => ({
    n: limits[name],
    onReject: [
      (): never => {
        throw limitExceeded(name, limits[name], found);
      },
    ],
  });
  return [
    maxDepthRule({ ...guard("maxDepth", "selections nest too deeply"), flattenFragments: true }),
    maxAliasesRule({ ...guard("maxAliases", "the operation has too many aliases"), allowList: [] }),
    maxDirectivesRule(guard("maxDirectives", "the operation has too many directives")),
  ];
}
