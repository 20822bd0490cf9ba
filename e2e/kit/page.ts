// Things to put on the page, and its frames.

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const { setTimeout: realTimeout } = globalThis;

/** Waits for something to come true, under a fake clock too. */
export async function until(isTrue, what = `${isTrue}`) {
  for (let tries = 0; !isTrue(); tries++) {
    if (tries > 1000) throw new Error(`never came: ${what}`);
    await new Promise((resolve) => realTimeout(resolve, 20));
  }
}

export async function frames(count) {
  for (let i = 0; i < count; i++) await nextFrame();
}

export function addCanvas(css = '', parent = document.body) {
  const canvas = parent.ownerDocument.createElement('canvas');
  canvas.style.cssText = css;
  parent.append(canvas);
  return canvas;
}

export async function addIframe() {
  const iframe = Object.assign(document.createElement('iframe'), {
    srcdoc: '<!doctype html><body>',
    width: 500,
    height: 300,
  });
  await new Promise((resolve) => {
    iframe.onload = resolve;
    document.body.append(iframe);
  });
  return iframe;
}

export function addHtml(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  return document.body.lastElementChild;
}

export function blankContext(width, height, settings = undefined) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', settings);
}

export async function loadImage(attributes) {
  const image = Object.assign(new Image(), attributes);
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }));
  return image;
}

/** A web font made from an installed one, at another size so that it is plainly not the fallback. */
export function localFont(
  family,
  sizeAdjust = '200%',
  names = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo Regular', 'Consolas'],
) {
  return new FontFace(family, names.map((name) => `local("${name}")`).join(), { sizeAdjust });
}
