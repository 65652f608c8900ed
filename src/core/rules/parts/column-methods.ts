import type { Alphabet } from "../alphabet.js";
import type { ColumnMethods } from "../problem.js";
import { LiveDiagram } from "../recounting/live-diagram.js";
import { clauseTest } from "./clause-test.js";
import { graphOfParts } from "./compile.js";

export function columnMethodsOf(alphabet: Alphabet): ColumnMethods {
  return {
    graphOfParts,
    diagramOf: (graph, meter) => LiveDiagram.of(graph, alphabet, meter),
    clauseTest: (conflicts, meter) => clauseTest(conflicts, alphabet, meter),
  };
}
