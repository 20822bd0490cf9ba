/** The page's element with this id. */
export function byId<T extends HTMLElement = HTMLInputElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element as T;
}

/** Children that are strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  if (tag === 'input') forgetOnLeaving(element);
  element.append(...children);
  return element;
}

/** The value of the checked radio button of a group. */
export function chosen<T extends string>(name: string): T {
  return document.querySelector<HTMLInputElement>(`input[name=${name}]:checked`)?.value as T;
}

/** After Back, a browser would restore the control's value without an event, and the page would run with another. */
export function forgetOnLeaving(control: Element): void {
  control.setAttribute('autocomplete', 'off');
}
