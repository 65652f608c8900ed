const CONTROLS = "a, button, input, select, textarea, summary";

const controls = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(CONTROLS)];

/** If `draw` removes the control that has the focus, the focus goes to the control that takes its place. */
export function keepingFocus(draw: () => void): void {
  const [focused, before] = [document.activeElement as HTMLElement, controls()];
  draw();
  if (!before.includes(focused) || focused.isConnected) return;
  const after = controls();
  const survivors = before.slice(0, before.indexOf(focused)).filter(({ isConnected }) => isConnected);
  const at = after.indexOf(survivors[survivors.length - 1]) + 1;
  // A control that is hidden or inert does not take the focus, so the next is tried, and then those before.
  for (const control of [...after.slice(at), ...after.slice(0, at).reverse()]) {
    control.focus({ preventScroll: true });
    if (control === document.activeElement) return;
  }
}

export function showResults(): void {
  const results = document.querySelector<HTMLElement>(".results");
  results?.focus({ preventScroll: true });
  results?.scrollIntoView();
}
