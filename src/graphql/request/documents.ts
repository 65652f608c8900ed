// Parses and validates documents, within the limits and a step at a time.
import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  parse,
  Source,
  type ValidationRule,
} from "graphql";
import type { Work } from "../../core/work.js";
import { Refusal } from "../errors.js";
import type { ServiceLimits } from "../limits.js";
import type { Operation } from "../runtime/operation.js";
import { armorRules } from "./armor.js";
import { checkSelections } from "./selection-size.js";
import { countTokens } from "./tokens.js";
import { validateAtOnce, validateInSteps } from "./validation.js";

export interface ValidDocument {
  readonly document: DocumentNode;
  readonly fragments: Record<string, FragmentDefinitionNode>;
}

/** Small documents are validated in one go, and kept. */
const SMALL_TOKENS = 500;
const SMALL_LENGTH = 8192;
const MOST_KEPT = 200;
/** A token, its node and their location. */
const BYTES_PER_TOKEN = 300;

export class Documents {
  /** The least recently used come first. */
  private readonly kept = new Map<string, ValidDocument>();
  private readonly guards: ValidationRule[];

  constructor(
    readonly schema: GraphQLSchema,
    private readonly limits: ServiceLimits,
  ) {
    this.guards = armorRules(limits);
  }

  *read(text: string, operation: Operation): Work<ValidDocument> {
    const known = text.length <= SMALL_LENGTH ? this.kept.get(text) : undefined;
    if (known) return this.keep(text, known);
    const { document, tokens } = yield* this.parse(text, operation);
    const fragments: ValidDocument["fragments"] = Object.create(null);
    for (const definition of document.definitions) {
      if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments[definition.name.value] = definition;
    }
    checkSelections(document, fragments, this.limits);
    if (tokens > SMALL_TOKENS || text.length > SMALL_LENGTH) {
      yield* validateInSteps(this.schema, document, this.guards);
      return { document, fragments };
    }
    validateAtOnce(this.schema, document, this.guards);
    return this.keep(text, { document, fragments });
  }

  private *parse(text: string, { lease }: Operation): Work<{ document: DocumentNode; tokens: number }> {
    try {
      const source = new Source(text);
      const tokens = yield* countTokens(source, this.limits);
      lease?.grow(tokens * BYTES_PER_TOKEN);
      const document = parse(source);
      // Each error would search the text once for each of its nodes; their tokens know their places.
      source.body = "";
      return { document, tokens };
    } catch (error) {
      throw error instanceof GraphQLError ? new Refusal([error], "GRAPHQL_PARSE_FAILED") : error;
    }
  }

  private keep(text: string, valid: ValidDocument): ValidDocument {
    this.kept.delete(text);
    this.kept.set(text, valid);
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value as string);
    return valid;
  }
}
