// "Someone for each of these roles", where a cell may list several roles and nobody fills two at once.
import { html } from "lit-html";
import { badInput, listing, quoted } from "../../../core/ground/errors.js";
import { folded } from "../../../files/text.js";
import { fieldAccess } from "../../layout.js";
import { distinct, nameOf, type Topic } from "../../vocabulary.js";
import { TextBox } from "../../widgets.js";
import { fieldsIn, line, type RuleKind, type Sentence, Subject } from "./parts.js";

/** "cook / driver" and "cook, driver" are two roles each. */
const rolesIn = (cell: unknown): string[] =>
  nameOf(cell)
    .split(/[,;/|\n]/)
    .map((role) => role.trim())
    .filter(Boolean);
const rolesOf = (column: Topic | undefined): string[] =>
  distinct(column?.values.flatMap(rolesIn) ?? [], folded);

function sentence(given?: unknown): Sentence {
  const { roles = [], ...looks } = Object(given);
  const column = new Subject(given ? looks : undefined);
  const box = new TextBox("Roles", { hideLabel: true });
  box.show(roles.join(", "));
  return {
    showsProblem: true,
    save(vocabulary): unknown {
      column.offer(fieldsIn(vocabulary), vocabulary);
      const roles = rolesIn(box.text);
      return column.looks && roles.length > 0 ? { roles: { ...column.looks, roles } } : undefined;
    },
    view(problem) {
      const hint = "Type a role twice to ask for two people. Nobody fills two roles.";
      const placeholder = rolesOf(column.chosen).slice(0, 4).join(", ");
      return html`${line("Someone for each of these roles in", column.view("Column"))}
        <div class="fields">${box.view(problem, { hint, placeholder })}</div>`;
    },
  };
}

export const ROLES: RuleKind = {
  label: "Someone for each of these roles",
  sentence,
  suits: (vocabulary) =>
    !["product", "derangements"].includes(vocabulary.kind) && fieldsIn(vocabulary).length > 0,
  toSpec(given, vocabulary) {
    const { field, roles } = given as { field: string; roles: string[] };
    const column = fieldsIn(vocabulary).find(({ looks }) => looks.field === field);
    if (!column) return undefined;
    const conditions = roles.map((role) => {
      const cells = column.values.filter((cell) => rolesIn(cell).map(folded).includes(folded(role)));
      if (cells.length === 0)
        throw badInput(`nobody has the role ${quoted(role)}; there are ${listing(rolesOf(column))}`);
      return `it${fieldAccess(field)} in ${JSON.stringify(cells)}`;
    });
    return { where: [{ check: `fills(${conditions.join(", ")})` }] };
  },
};
