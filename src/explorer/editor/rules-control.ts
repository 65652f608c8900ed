import { html } from "lit-html";
import type { Rule } from "../../core/rules/rule.js";
import { pretty } from "../json.js";
import { type Control, Folded, json } from "./controls.js";

export const SAMPLE_RULES: Readonly<Record<string, Rule>> = {
  "The values add up to 10 or less": { sum: { max: 10 } },
  "Each is larger than the one before": { step: { min: 1 } },
  "At least one value is 1 or 2": { occurs: { of: [1, 2], min: 1 } },
  "No value comes more than twice": { maxEach: 2 },
  "No value comes twice in a row": { maxRun: 1 },
  "The first value is never 1": { exclude: [{ position: 0, in: [1] }] },
  // biome-ignore lint/suspicious/noThenProperty: the API's name for it
  "If there is a 1, there is a 2": { require: { if: [{ in: [1] }], then: [{ in: [2] }] } },
};

/** Rules as JSON, with a sample of each kind to copy from. */
export function rulesControl(): Control {
  const box = json("where", "Rules as JSON", { hideLabel: true, placeholder: '[{ "sum": { "max": 10 } }]' });
  const samples = html`<details class="samples"><summary>What rules can say</summary><dl>
    ${Object.entries(SAMPLE_RULES).map(([says, rule]) => html`<dt>${says}</dt><dd><code>${pretty(rule)}</code></dd>`)}
  </dl></details>`;
  return new Folded("Rules", [{ ...box, view: (problem) => html`${box.view(problem)}${samples}` }]);
}
