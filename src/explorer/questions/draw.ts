import { html, nothing } from "lit-html";
import { isTooComplex } from "../../core/ground/errors.js";
import { keyOf } from "../../core/ground/values.js";
import { finish } from "../../core/ground/work.js";
import { fingerprintOf } from "../../spec/fingerprint.js";
import { nothingFits } from "../conflict.js";
import { type Gift, giftHashes } from "../gift.js";
import type { Accepted } from "../panels/panel.js";
import { itemsIn } from "../vocabulary.js";
import { checkbox, clipped, copy, noteView, type View } from "../widgets.js";
import { twinAmong, twinWarning } from "./cards.js";
import type { Found } from "./question.js";
import { Question, randomSeed } from "./question.js";

const SAMPLE = `query ExplorerSample($of: SpaceInput!, $seed: String!) {
  tupleSpace(of: $of) { sample(size: 1, seed: $seed) { values } }
}`;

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

  /** It waits for the count, on which the way of drawing depends. */
  suits({ layout, isCounting }: Accepted): boolean {
    return !isCounting && layout.kind === "derangements" && itemsIn(layout.options).length > 0;
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Draw> {
    if (!this.settings.draw) return "not drawn";
    const fingerprint = finish(fingerprintOf(keyOf(space.of)));
    if (!this.settings.for) this.store({ for: fingerprint });
    if (this.settings.for !== fingerprint) return "outdated";
    const { options, nameOf } = space.layout;
    const givers = itemsIn(options);
    const [draw] = await this.sample(space, this.settings.draw, signal);
    return draw?.values.map((receiver, i) => [nameOf(givers[i]), nameOf(receiver)]) ?? [];
  }

  /** Where the space can be counted, every draw is as likely, and a seed gives the same one in every release. */
  private async sample({ of, count }: Accepted, seed: string, signal: AbortSignal): Promise<Found[]> {
    try {
      if (count !== undefined)
        return (await this.api.query<{ tupleSpace: { sample: Found[] } }>(SAMPLE, { of, seed }, signal))
          .tupleSpace.sample;
    } catch (error) {
      if (!isTooComplex(error)) throw error;
    }
    return this.search(of, 1, { seed }, signal);
  }

  protected override controls(space: Accepted): View {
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
    const twin = twinAmong(gifts.map(([giver]) => giver));
    return html`${twin === undefined ? nothing : noteView({ path: [], reason: twinWarning(twin) })} ${this.settings.secret ? this.linksView(gifts) : this.pairsView(gifts)}`;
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
