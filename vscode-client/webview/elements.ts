/** An element that the page is known to have. */
export function element<T extends Element>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${id}.`);
  return found;
}

export function button(id: string, action: () => void): HTMLButtonElement {
  const found = element(id, HTMLButtonElement);
  found.addEventListener('click', action);
  return found;
}

/** Hides the element where there is nothing to say. */
export function say(id: string, text: string | undefined): HTMLElement {
  const found = element(id, HTMLElement);
  found.textContent = text ?? '';
  found.hidden = !text;
  return found;
}
