// One person's part of a secret draw. The link holds their name and whom they drew, and nothing else.
import { html } from "lit-html";
import { badInput } from "../core/ground/errors.js";
import type { View } from "./widgets.js";

export type Gift = readonly [giver: string, receiver: string];

/** Base64 and padding keep an organiser from reading a name, or its length, at a glance. They are no cipher. */
export function giftHashes(gifts: readonly Gift[]): string[] {
  const texts = gifts.map((gift) => encodeURIComponent(JSON.stringify(gift)));
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  // Base64 of whole triples ends without "=", which messengers cut off a link.
  const length = 3 * Math.ceil(longest / 3);
  return texts.map((text) => `#${new URLSearchParams({ v: "1", gift: btoa(text.padEnd(length)) })}`);
}

/** Undefined for any other link. */
export function readGift(hash: string): Gift | undefined {
  const gift = new URLSearchParams(hash.slice(1)).get("gift");
  if (gift === null) return undefined;
  try {
    const [giver, receiver] = JSON.parse(decodeURIComponent(atob(gift)));
    if (typeof giver === "string" && typeof receiver === "string") return [giver, receiver];
  } catch {
    // It is refused below.
  }
  throw badInput("this link to a draw is damaged; ask the organiser to send it again");
}

export const giftView = ([giver, receiver]: Gift): View => html`<section class="card gift">
  <h2>This is for ${giver}</h2>
  <details><summary>Show whom I drew</summary><p>You give a gift to <strong>${receiver}</strong></p></details>
</section>`;
