import { render } from "lit-html";
import { App } from "./app.js";

let drawQueued = false;

/** The whole page is drawn from its state; lit-html touches only what changed. */
function redraw(): void {
  if (drawQueued) return;
  drawQueued = true;
  queueMicrotask(() => {
    drawQueued = false;
    render(app.view(), document.body);
  });
}

const app = new App(redraw);
// Typing changes state in many small handlers, none of which need ask for a redraw.
for (const type of ["input", "click", "submit"]) document.addEventListener(type, redraw);
window.addEventListener("popstate", () => app.openLink(location.hash));
app.openLink(location.hash);
