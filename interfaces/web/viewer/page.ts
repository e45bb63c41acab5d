/** The element of that selector, which the page is known to have. */
export function find<Kind extends Element>(selector: string, kind: new () => Kind): Kind {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new TypeError(`no ${selector}`);
  return element;
}

export function button(text: string, onClick: () => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.type = "button";
  element.textContent = text;
  element.addEventListener("click", onClick);
  return element;
}

const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 4 });

export function numberText(value: number): string {
  return numbers.format(value);
}
