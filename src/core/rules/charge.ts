import { due } from "../work.js";

/** Just short of what `due` lets pass between yields. */
const NEARLY_DUE = 49_990;

/** Records work done where no yield is possible, such as in a cursor's step, so that the reader yields soon. */
export function charge(cost: number): void {
  if (due(cost)) due(NEARLY_DUE);
}
