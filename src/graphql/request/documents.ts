// Parses and validates documents within the limits: short ones at once, and long ones a step at a time.
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  parse,
  Source,
  type ValidationRule,
} from "graphql";
import { LRUCache } from "lru-cache";
import { finish, type Work } from "../../core/ground/work.js";
import { coded, withCode } from "../errors.js";
import type { ServiceLimits } from "../limits.js";
import type { Lease } from "../runtime/memory.js";
import { armorRules } from "./armor.js";
import { fragmentsOf } from "./request.js";
import { checkSelections } from "./selection-size.js";
import { countTokens } from "./tokens.js";
import { validateAtOnce, validateInSteps } from "./validation.js";

/** Short documents are validated in one go, and kept. */
const SHORT_TOKENS = 500;
const SHORT_LINES = 500;
const SHORT_LENGTH = 8192;
const MOST_KEPT = 200;
/** A token, its node and their location. */
const BYTES_PER_TOKEN = 300;

interface Verdict {
  readonly schema: GraphQLSchema;
  readonly errors: readonly GraphQLError[];
}

export class Documents {
  private readonly kept = new LRUCache<string, DocumentNode>({ max: MOST_KEPT });
  private readonly short = new WeakSet<DocumentNode>();
  private readonly verdicts = new WeakMap<DocumentNode, Verdict>();
  /** The texts that were taken out of long documents. */
  private readonly texts = new WeakMap<DocumentNode, string>();
  private readonly guards: ValidationRule[];

  constructor(private readonly limits: ServiceLimits) {
    this.guards = armorRules(limits);
  }

  known(text: string): DocumentNode | undefined {
    return text.length <= SHORT_LENGTH ? this.kept.get(text) : undefined;
  }

  *parse(text: string, lease?: Lease): Work<DocumentNode> {
    try {
      const source = new Source(text);
      const { tokens, lines } = yield* countTokens(source, this.limits);
      lease?.grow(tokens * BYTES_PER_TOKEN);
      const document = parse(source);
      if (tokens <= SHORT_TOKENS && lines <= SHORT_LINES && text.length <= SHORT_LENGTH) {
        this.short.add(document);
        this.kept.set(text, document);
      } else {
        // graphql-js would search the text once for each node of each error; their tokens know their places.
        source.body = "";
        this.texts.set(document, text);
      }
      return document;
    } catch (error) {
      throw error instanceof GraphQLError ? withCode(error, "GRAPHQL_PARSE_FAILED") : coded(error);
    }
  }

  /** For Yoga's executor, whose errors find their lines in the text. */
  restoreText(document: DocumentNode): void {
    if (document.loc) document.loc.source.body = this.texts.get(document) ?? document.loc.source.body;
  }

  /** By the rules of the specification, and by our limits. */
  *validate(schema: GraphQLSchema, document: DocumentNode): Work<readonly GraphQLError[]> {
    const verdict = { schema, errors: yield* this.findErrors(schema, document) };
    this.verdicts.set(document, verdict);
    return verdict.errors;
  }

  /** The same, from memory if it has been done. */
  errorsOf(schema: GraphQLSchema, document: DocumentNode): readonly GraphQLError[] {
    const known = this.verdicts.get(document);
    return known?.schema === schema ? known.errors : finish(this.validate(schema, document));
  }

  private *findErrors(schema: GraphQLSchema, document: DocumentNode): Work<readonly GraphQLError[]> {
    try {
      checkSelections(document, fragmentsOf(document), this.limits);
      if (this.short.has(document)) return validateAtOnce(schema, document, this.guards);
      return yield* validateInSteps(schema, document, this.guards);
    } catch (thrown) {
      const error = coded(thrown);
      if (error instanceof GraphQLError) return [error];
      throw error;
    }
  }
}
