import { render } from "lit-html";
import { App } from "./app.js";
import { keepingFocus } from "./focus.js";

let drawQueued = false;

/** The whole page is drawn from its state; lit-html touches only what changed. */
function redraw(): void {
  if (drawQueued) return;
  drawQueued = true;
  queueMicrotask(() => {
    drawQueued = false;
    keepingFocus(() => render(app.view(), document.body));
  });
}

const app = new App(redraw);
// Typing changes state in many small handlers, none of which need ask for a redraw.
for (const type of ["input", "submit"]) document.addEventListener(type, redraw);
// A checkbox is clicked before it sends its input event, and a redraw between the two would reset it.
document.addEventListener("click", ({ target }) => target instanceof HTMLInputElement || redraw());
document.addEventListener("keydown", (event) => app.onKey(event));
// Left alone, the browser would leave the page to show a dropped file.
document.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  app.openFile(file);
});
window.addEventListener("popstate", () => app.openLink(location.hash));
app.openLink(location.hash);
