// Why nothing fits, or why a value is greyed: the rules that the server names, each with a way to switch it off.
import { html, nothing } from "lit-html";
import type { InputPath } from "../core/ground/errors.js";
import type { Spec } from "../spec/types.js";
import type { Api } from "./api.js";
import { clipped, type View } from "./widgets.js";

const CONFLICT = `query ExplorerConflict($of: SpaceInput!, $given: [MatchInput!]) {
  tupleConflict(of: $of, given: $given) { rules { path text } given }
}`;

export interface Conflict {
  readonly rules: readonly { readonly path: InputPath; readonly text: string }[];
  readonly given: readonly number[];
}

/** A rule of a conflict, as the editor knows it. */
export interface Culprit {
  readonly text: string;
  /** Absent where the space is edited as JSON. */
  readonly rule?: { readonly number: number; switchOff(): void };
}

/** Null if something fits. */
export async function conflictOf(
  api: Api,
  of: Spec,
  given: object[],
  signal: AbortSignal,
): Promise<Conflict | null> {
  return (await api.query<{ tupleConflict: Conflict | null }>(CONFLICT, { of, given }, signal)).tupleConflict;
}

export function culpritsView(culprits: readonly Culprit[]): View {
  const item = ({ text, rule }: Culprit): View => html`<li>
    <span>${rule ? html`<strong>Rule ${rule.number}:</strong> ` : nothing}${clipped(text)}</span>
    ${rule ? html`<button type="button" @click=${rule.switchOff}>Switch off rule ${rule.number}</button>` : nothing}</li>`;
  return culprits.length > 0 ? html`<ul class="culprits">${culprits.map(item)}</ul>` : nothing;
}

export function nothingFits(culprits: readonly Culprit[] = []): View {
  const why = ["Loosen a rule or a size.", "This rule leaves nothing:"][culprits.length];
  return html`<p class="lead-answer" role="status"><strong>Nothing fits.</strong> ${why ?? "These rules cannot all hold:"}</p>
    ${culpritsView(culprits)}`;
}
