// Envelop's four steps: parse, validate, execute and subscribe.
import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  specifiedRules,
  type ValidationRule,
  validate,
} from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import { finish, type Work } from "../../core/ground/work.js";
import { executeFast, failure, subscribeFast } from "../fast/run.js";
import { Documents } from "../request/documents.js";
import { outlineOf } from "../request/outline.js";
import { chosenOperation } from "../request/request.js";
import { spoilRounded } from "../request/rounded.js";
import { type Context, OPERATION, ROUNDED } from "../runtime/context.js";
import { givingWay } from "../runtime/giving-way.js";
import type { MaybePromise, Operation } from "../runtime/operation.js";
import type { Service } from "../runtime/service.js";
import { inOperation } from "./scope.js";

const SPECIFIED: ReadonlySet<ValidationRule> = new Set(specifiedRules);

type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;
type Execute = (args: ExecutionArgs) => MaybePromise<Outcome>;
type Run = (args: ExecutionArgs, operation: Operation) => MaybePromise<Outcome>;
type Prepared = { readonly text: string } & ({ document: DocumentNode } | { error: unknown });

export class Engine {
  private readonly documents: Documents;
  private readonly prepared = new WeakMap<object, Prepared>();
  private schema: GraphQLSchema | undefined;

  constructor(private readonly service: Service) {
    this.documents = new Documents(service.limits);
  }

  /**
   * Envelop's parse and validate steps cannot wait. So a new document is read before them, in slices,
   * and the steps then hand over its outcome, where every other plugin sees it as usual.
   */
  prepare(text: string, context: object, operation: Operation): MaybePromise<void> {
    if (this.documents.known(text)) return;
    try {
      return operation.start(this.read(text, context, operation));
    } catch (error) {
      // The first slice can pass maxWorkMs, and that must reach the client as a later one's refusal does.
      return Promise.reject(error);
    }
  }

  private *read(text: string, context: object, { lease }: Operation): Work<void> {
    try {
      const document = yield* this.documents.parse(text, lease);
      if (this.schema) yield* this.documents.validate(this.schema, document);
      this.prepared.set(context, { text, document });
    } catch (error) {
      this.prepared.set(context, { text, error });
    }
  }

  private parse(source: string | { body: string }, context: Context): DocumentNode {
    const text = typeof source === "string" ? source : source.body;
    const known = this.documents.known(text);
    const prepared = known ? undefined : this.prepared.get(context);
    if (prepared?.text === text && "error" in prepared) throw prepared.error;
    const ready = prepared?.text === text && "document" in prepared ? prepared.document : known;
    const document = ready ?? finish(this.documents.parse(text));
    const name = context.params?.operationName;
    if (context.request && context.params && !getOperationAST(document, name)) {
      // Yoga refuses it next, but does not say which name is missing. A host's document keeps Yoga's words.
      if (!(this.schema && outlineOf(this.schema, document).isHostsAlone)) chosenOperation(document, name);
    }
    return document;
  }

  private readonly validate = (
    schema: GraphQLSchema,
    document: DocumentNode,
    rules: readonly ValidationRule[] = [],
  ): readonly GraphQLError[] => {
    const errors = this.documents.errorsOf(schema, document);
    const added = rules.filter((rule) => !SPECIFIED.has(rule));
    return errors.length > 0 || added.length === 0 ? errors : validate(schema, document, added);
  };

  readonly plugin: Plugin = {
    onSchemaChange: ({ schema }) => {
      this.schema = schema;
    },
    onParse: ({ context, setParseFn }) => setParseFn((source) => this.parse(source, context as Context)),
    onValidate: ({ setValidationFn }) => setValidationFn(this.validate),
    onExecute: ({ executeFn, setExecuteFn }) =>
      setExecuteFn(quietOnSockets(this.choosing(executeFast, executeFn))),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) =>
      setSubscribeFn(quietOnSockets(this.choosing(subscribeFast, subscribeFn))),
  };

  /** Yoga's own executor gets what is the host's alone, and what ours cannot do: mutations, @defer and @stream. */
  private choosing(ours: Run, yogas: Run): Execute {
    return (args) =>
      inOperation(this.service, args.contextValue as Context, (operation) => {
        const { schema, document, operationName, variableValues } = args;
        const { isHostsAlone, isIncremental } = outlineOf(schema, document);
        const definition = getOperationAST(document, operationName);
        if (!definition) return ours(args, operation);
        const run = (): MaybePromise<Outcome> => {
          const isMutation = definition.operation === "mutation" && schema.getMutationType();
          if (!(isHostsAlone || isIncremental || isMutation)) return ours(args, operation);
          this.documents.restoreText(document);
          return runElsewhere(args, operation, definition.operation, yogas);
        };
        const rounded = (args.contextValue as Context)[ROUNDED];
        if (!rounded || !variableValues) return run();
        return operation
          .run(spoilRounded(schema, definition, variableValues, rounded))
          .then(run, (error) => failure(error, operation));
      });
  }
}

/** Yoga expects a cancelled operation to throw, but a host's graphql-ws would log that as an internal error. */
function quietOnSockets(run: Execute): Execute {
  return (args) => {
    const context = args.contextValue as Context;
    const outcome = run(args);
    if (!context.extra?.socket || !(outcome instanceof Promise)) return outcome;
    return outcome.catch((error) => {
      if (!context[OPERATION]?.isCancelled) throw error;
      return { errors: [new GraphQLError("Cancelled.")] };
    });
  };
}

async function runElsewhere(
  args: ExecutionArgs,
  operation: Operation,
  type: Operation["type"],
  run: Run,
): Promise<Outcome> {
  try {
    operation.type = type;
    if (type === "subscription") operation.options.onSubscription?.();
  } catch (error) {
    return failure(error, operation);
  }
  const outcome = await run(args, operation);
  return isAsyncIterable(outcome) ? givingWay(outcome as AsyncIterable<ExecutionResult>) : outcome;
}
