import { parseExpression } from "../../src/check/parse.js";
import { bind } from "../../src/core/expressions/bind.js";
import { after, valueAtEnd } from "../../src/core/expressions/residual.js";
import { Vocabulary } from "../../src/core/expressions/vocabulary.js";
import { Budget } from "../../src/core/ground/budget.js";
import { Meter } from "../../src/core/ground/meter.js";
import { finish } from "../../src/core/ground/work.js";
import { Alphabet } from "../../src/core/labels/alphabet.js";
import { ItemList } from "../../src/core/spaces/items.js";

export const productAlphabet = (factors: Record<string, unknown[]>) =>
  Alphabet.ofProduct(
    Object.values(factors).map((items) => finish(ItemList.of(items))),
    Object.keys(factors),
  );

export const selectionAlphabet = (items: unknown[], minSize: number, maxSize: number) =>
  Alphabet.ofSelection(finish(ItemList.of(items)), { minSize, maxSize });

export const newMeter = () => new Meter(new Budget());

export const bound = (text: string, alphabet: Alphabet) =>
  finish(bind(parseExpression(text), new Vocabulary(alphabet, newMeter()), []));

/** The value for a whole tuple of labels. */
export function evaluate(term, labels: Iterable<number>) {
  let rest = term;
  for (const label of labels) rest = after(rest, label);
  return valueAtEnd(rest);
}
