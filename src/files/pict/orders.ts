// PICT's two ways to ask for more than the cover's strength: a sub-model, `{ OS, CPU, RAM } @ 3`, and an order on a
// parameter, `OS @ 3: …`. Each becomes some columns that are covered at a higher strength among themselves.
import { quoted } from "../../core/ground/errors.js";
import { type Note, Refusal } from "../remark.js";
import { type Line, placeIn, type TextFile } from "../text.js";
import { caseless, type Parameters } from "./parameters.js";

export interface Order {
  readonly columns: readonly string[];
  readonly strength: number;
}

export const isSubModel = ({ text }: Line): boolean => /^\{.*\}/s.test(text);

export function readOrders(
  file: TextFile,
  subModels: readonly Line[],
  parameters: Parameters,
  delimiter: string,
  note: Note,
): Order[] {
  const orders = subModels.flatMap(({ text, line }, index): Order[] => {
    const place = placeIn(file, line);
    const [, names, order] = /^\{(.*)\}\s*(?:@\s*(\d+))?$/s.exec(text) ?? [];
    if (names === undefined)
      throw new Refusal(place, `expected a sub-model, such as "{ OS, CPU, RAM } @ 3", found ${quoted(text)}`);
    const columns = names.split(names.includes(",") ? "," : delimiter).map((name) => {
      const parameter = parameters.get(caseless(name.trim()));
      if (!parameter) throw new Refusal(place, `there is no parameter ${quoted(name.trim())}`);
      return parameter.name;
    });
    const { size } = new Set(columns);
    if (Number(order) < 1 || Number(order) > size)
      throw new Refusal(
        place,
        `expected an order from 1 to ${size}, the number of these parameters, found ${order}`,
      );
    if (index === 0)
      note({
        place,
        text: "a sub-model can only raise the strength among its parameters; unlike PICT, a cover does not reuse its rows as values of one parameter",
      });
    return order === undefined ? [] : [{ columns, strength: Number(order) }];
  });

  // As in PICT, an order holds among the parameters that have that order or a higher one.
  const all = [...parameters.values()];
  for (const [strength, { line }] of new Map(
    all.toReversed().map((parameter) => [parameter.order, parameter]),
  )) {
    if (strength === undefined) continue;
    const columns = all.filter(({ order = 0 }) => order >= strength).map(({ name }) => name);
    const place = placeIn(file, line);
    if (strength < 2)
      note({ place, text: "unlike in PICT, an order below the cover's strength does not lower it" });
    else if (columns.length >= strength) orders.push({ columns, strength });
    else if (strength > 2)
      note({ place, text: `an order of ${strength} has no effect until ${strength} parameters have it` });
  }
  return orders;
}
