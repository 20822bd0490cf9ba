import type { App } from './apps/app.ts';

/** Pans an app that can be panned, by the wheel, or by a drag on its background or on the stage itself. */
export function enablePanning(
  stage: HTMLElement,
  currentApp: () => App | undefined,
  onPan: () => void,
): void {
  let last: PointerEvent | undefined;
  const owed = { x: 0, y: 0 };

  // Pixels can be reused only if the view moves by whole ones, so the fraction waits for the next step.
  function pan(dx: number, dy: number): void {
    const whole = (css: number): number => Math.round(css * devicePixelRatio) / devicePixelRatio;
    const step = { x: whole(owed.x + dx), y: whole(owed.y + dy) };
    owed.x += dx - step.x;
    owed.y += dy - step.y;
    onPan();
    currentApp()?.view?.moveBy(step);
  }

  stage.addEventListener('pointerdown', (event) => {
    const { left, top } = stage.getBoundingClientRect();
    const isBlank = currentApp()?.view?.isBlankAt({ x: event.clientX - left, y: event.clientY - top });
    if (!isBlank && event.target !== stage) return;
    stage.setPointerCapture(event.pointerId);
    last = event;
  });
  stage.addEventListener('pointermove', (event) => {
    if (last?.pointerId !== event.pointerId) return;
    pan(event.clientX - last.clientX, event.clientY - last.clientY);
    last = event;
  });
  stage.addEventListener('lostpointercapture', ({ target }) => {
    if (target === stage) last = undefined;
  });
  stage.addEventListener('wheel', (event) => {
    if (event.ctrlKey || !currentApp()?.view) return;
    event.preventDefault();
    pan(-event.deltaX, -event.deltaY);
  });
}
