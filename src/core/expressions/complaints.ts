// The errors of an expression that parses but means nothing in its space. Each shows its place in the text.
import { badInput, type InputPath, listing, quoted } from "../ground/errors.js";
import { nearest } from "../ground/nearest.js";
import { Compound, type Datum, NAN, shown } from "./datum.js";
import { type Expression, placeIn, type Syntax } from "./syntax.js";

const MOST_SEARCHED = 1000;

export class Complaints {
  constructor(
    private readonly expression: Expression,
    private readonly path: InputPath,
  ) {}

  at({ at }: Syntax, reason: string): Error {
    return badInput(`${reason} ${placeIn(this.expression.text, at)}`, this.path);
  }

  noColumn(node: Syntax, name: string, columns: readonly string[], values: readonly Datum[]): Error {
    const near = nearest(name, columns);
    const advice = (): string => {
      if (near !== undefined) return `did you mean ${asWritten(near)}?`;
      if (/^[“”‘’]/.test(name)) return `write text in straight quotes, " or '`;
      if (values.some((value) => shown(value) === quoted(name)))
        return `if it is a value, write ${quoted(name)}`;
      if (name === "$index" || name === "$next")
        return `it is known only inside an aggregate, as in count(it == ${name})`;
      if (/^\$\d+$/.test(name)) return "write an amount without its $, and a position as $[0]";
      if (name === "it" || fieldsOf(values).includes(name)) {
        const field = name === "it" ? "" : isWord(name) ? `.${name}` : `[${quoted(name)}]`;
        return `read it inside an aggregate, as in sum(${asWritten(name, "it")}), or at a position, as in $[0]${field}`;
      }
      const hyphenated = columns.find((column) => wordsIn(column).includes(name));
      if (hyphenated !== undefined) return `did you mean ${asWritten(hyphenated)}?`;
      if (columns.length > 0) return `the columns are ${listing(columns)}`;
      return "only a product with named factors has columns, and $[0] is the first position";
    };
    return this.at(node, `there is no column ${quoted(name)}; ${advice()}`);
  }

  noField(node: Syntax, name: string, values: readonly Datum[], isColumn: boolean): Error {
    const fields = fieldsOf(values);
    const near = nearest(name, fields);
    const advice = (): string => {
      if (isColumn)
        return `inside an aggregate a name is a field of each value, and the column is $[${quoted(name)}]`;
      if (near !== undefined) return `did you mean ${quoted(near)}?`;
      // The user may have typed price for the field "Unit Price", which has to be written it["Unit Price"].
      const longer = fields.find((field) => wordsIn(field.toLowerCase()).includes(name.toLowerCase()));
      if (longer !== undefined && node.kind === "name") return `did you mean ${asWritten(longer, "it")}?`;
      if (fields.length > 0) return `the fields are ${listing(fields)}`;
      return `these items have no fields${node.kind === "name" ? `, and the value itself is "it"` : ""}`;
    };
    return this.at(node, `no item has a field ${quoted(name)}; ${advice()}`);
  }

  keyReadsTuple(key: Syntax): Error {
    return this.at(
      key,
      "the key of every must depend on each value alone, or on $index, not on the rest of the tuple",
    );
  }

  noList(node: Syntax, found: Datum): Error {
    return this.at(node, `within needs a list, found ${shown(found)}`);
  }

  noNumber(node: Syntax, aggregate: string, found: Datum, item: Datum): Error {
    const what = found === item ? shown(item) : `${found === NAN ? "none" : shown(found)} for ${shown(item)}`;
    const fields = fieldsOf([item]);
    const meant = fields.find((field) => quoted(field) === shown(found));
    const advice = (): string => {
      if (item instanceof Compound && Array.isArray(item.value) && (found === item || found === NAN))
        return "; that is a list, so name a member, as in it[0], or read it as a tuple, as in within(it, count())";
      if (found === item && fields.length > 0) return `; name one of its fields, ${listing(fields)}`;
      return meant !== undefined && node.kind === "literal"
        ? `; did you mean ${asWritten(meant, "it")}?`
        : "";
    };
    return this.at(node, `${aggregate} needs numbers or decimal strings, found ${what}${advice()}`);
  }
}

function isWord(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(name);
}

function wordsIn(name: string): string[] {
  return name.split(/[^\p{L}\p{N}_$]/u);
}

/** How to write a name in a check: a column with spaces is `$["a b"]`, and a field is `it["a b"]`. */
function asWritten(name: string, owner: "$" | "it" = "$"): string {
  return isWord(name) ? name : `${owner}[${quoted(name)}]`;
}

function fieldsOf(values: readonly Datum[]): string[] {
  const objects = values.slice(0, MOST_SEARCHED).filter((value) => value instanceof Compound);
  return [...new Set(objects.flatMap(({ value }) => Object.keys(value as object).slice(0, MOST_SEARCHED)))];
}
