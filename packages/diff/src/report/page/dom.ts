const SVG_TAGS = ['svg', 'defs', 'g', 'image', 'use', 'rect', 'line'];

/** Attributes that are functions become listeners. Children that are strings become text, never markup. */
export function h(tag: string, attributes: object, ...children: (Node | string)[]): HTMLElement {
  const element = SVG_TAGS.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element as HTMLElement;
}
