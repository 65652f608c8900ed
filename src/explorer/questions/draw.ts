import { html, nothing } from "lit-html";
import { keyOf } from "../../core/ground/values.js";
import { finish } from "../../core/ground/work.js";
import { fingerprintOf } from "../../spec/fingerprint.js";
import { nothingFits } from "../conflict.js";
import { type Gift, giftHashes } from "../gift.js";
import type { Accepted } from "../panels/panel.js";
import { itemsIn, nameOf } from "../vocabulary.js";
import { checkbox, clipped, copy, type View } from "../widgets.js";
import { Question, randomSeed } from "./question.js";
import { sampleTuple } from "./random-tuple.js";

/** A draw is outdated once the people or the rules change, since its seed would then give another one. */
type Draw = Gift[] | "not drawn" | "outdated";

const WAITING = {
  "not drawn": "Everyone gives one gift and gets one, and nobody draws themselves.",
  outdated:
    "The people or the rules have changed since the draw. Undo the change to get it back, or draw again.",
};

/** Draws names for a gift exchange. Its settings are the seed, the space that it was `for`, and `secret`. */
export class DrawPanel extends Question<Draw> {
  readonly title = "Draw";
  readonly id = "draw";

  protected fits({ layout }: Accepted): boolean {
    return layout.kind === "derangements" && itemsIn(layout.options).length > 0;
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Draw> {
    if (!this.settings.draw) return "not drawn";
    const fingerprint = finish(fingerprintOf(keyOf(space.of)));
    if (!this.settings.for) this.store({ for: fingerprint });
    if (this.settings.for !== fingerprint) return "outdated";
    const givers = itemsIn(space.layout.options);
    const receivers = (await sampleTuple(this.api, space, this.settings.draw, signal)) ?? [];
    return receivers.map((receiver, i) => [nameOf(givers[i]), nameOf(receiver)]);
  }

  protected controls(space: Accepted): View {
    const { draw, secret } = this.settings;
    const drawNames = (): void => {
      if (!draw || confirm("Replace the draw? Links and lists that you have sent will no longer match it."))
        this.set(space, { draw: randomSeed(), for: "" });
    };
    const setSecret = (isSecret: boolean): void => {
      if (isSecret || !draw || confirm("Show who drew whom? It will no longer be a secret from you."))
        this.store({ secret: isSecret ? "yes" : "" });
    };
    return html`<div class="fields controls">
      <button type="button" class="primary" @click=${drawNames}>${draw ? "Draw again" : "Draw names"}</button>
      ${checkbox("Keep it secret from me", Boolean(secret), setSecret)}</div>`;
  }

  protected answerView(gifts: Draw): View {
    if (typeof gifts === "string") return html`<p class="placeholder">${WAITING[gifts]}</p>`;
    if (gifts.length === 0) return nothingFits();
    const seen = new Set<string>();
    const twin = gifts.find(([giver]) => seen.size === seen.add(giver).size)?.[0];
    const warning = html`<p class="remark" role="note">Two people are called ${clipped(twin ?? "")}. Add an initial to tell them apart.</p>`;
    return html`${twin === undefined ? nothing : warning} ${this.settings.secret ? this.linksView(gifts) : this.pairsView(gifts)}`;
  }

  private pairsView(gifts: readonly Gift[]): View {
    return html`<ul class="pairs" aria-label="Who gives to whom">
        ${gifts.map(([giver, receiver]) => html`<li>${clipped(giver)} <span>→</span> <strong>${clipped(receiver)}</strong></li>`)}
      </ul>
      <div class="footer"><p class="hint">This page's link holds the draw.</p>
        ${this.downloadButton("draw", ["Giver", "Receiver"], () => gifts)}</div>`;
  }

  private linksView(gifts: readonly Gift[]): View {
    const rows = giftHashes(gifts).map((hash, i) => [gifts[i][0], new URL(hash, location.href).href]);
    const item = ([name, link]: string[]): View => html`<li class="secret">${clipped(name)}
      <button type="button" class="quiet" aria-label="Copy link for ${name}" @click=${() => copy(link, `the link for ${name}`)}>Copy link</button></li>`;
    return html`<p class="lead-answer" role="status"><strong>The names are drawn.</strong> Send each person their own link.</p>
      <ul class="pairs" aria-label="A link for each person">${rows.map(item)}</ul>
      <div class="footer"><p class="hint">Keep this page's own link to yourself: it holds the whole draw.</p>
        ${this.downloadButton("draw", ["Name", "Link"], () => rows)}</div>`;
  }
}
