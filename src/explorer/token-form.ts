import { html, nothing } from "lit-html";
import type { Api } from "./api.js";
import type { Problem } from "./problem.js";
import { submitting, TextBox, type View } from "./widgets.js";

/** Asks for the bearer token, once the server has shown that it wants one. */
export class TokenForm {
  private readonly box = new TextBox("Access token", {
    shape: "secret",
    hint: "This server needs one. It is kept in this tab, and never put in a link.",
  });
  private unsendable = false;

  constructor(
    private readonly api: Api,
    private readonly onToken: () => void,
  ) {}

  view(): View {
    if (this.api.refusedToken === undefined) return nothing;
    return html`<form class="card token fields" @submit=${submitting(() => this.submit())}>
      ${this.box.view(this.problem())}<button class="primary">Use token</button>
    </form>`;
  }

  private problem(): Problem | undefined {
    if (this.unsendable) return { path: [], reason: "a token has only printable ASCII characters" };
    const { token, refusedToken } = this.api;
    return token && token === refusedToken
      ? { path: [], reason: "the server refused this token" }
      : undefined;
  }

  private submit(): void {
    const token = this.box.text.trim();
    this.unsendable = /[^ -~]/.test(token);
    if (this.unsendable) return;
    this.api.setToken(token);
    this.onToken();
  }
}
