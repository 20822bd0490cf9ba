import type { Point } from 'touchup';
import { byId, chosen } from '../../shared/dom.ts';
import type { Editor } from '../model/editor.ts';
import { type Gesture, type Sample, TOOLS } from '../model/tools.ts';
import { reportingErrors } from './notice.ts';
import { settings } from './settings.ts';
import type { View } from './view.ts';

const MIDDLE_BUTTON = 1;
/** How much two fingers spread, or the wheel turns, for one step of zoom. */
const PINCH_STEP = 1.4;
const WHEEL_STEP = 50;
const LINE_HEIGHT = 20;
const ROUND_TOOLS = ['brush', 'eraser'];

/** One pointer uses the tool. Two fingers, the middle button, the space bar and the wheel move the view. */
export class Pointer {
  isSpaceDown = false;
  readonly #editor: Editor;
  readonly #view: View;
  /** Those that are down, in CSS pixels of the canvas. */
  readonly #places = new Map<number, Point>();
  #drawing: { gesture: Gesture; pointerType: string } | undefined;
  /** Where the view was grabbed, and how far apart the fingers were at the last step of zoom. */
  #grip: (Point & { spread: number }) | undefined;
  #wheelTurn = 0;
  /** Where a mouse or a pen is over the canvas. */
  #hover: Point | undefined;

  constructor(editor: Editor, view: View) {
    this.#editor = editor;
    this.#view = view;
    const { canvas } = view.scheduler;
    editor.listeners.add({ interrupted: () => this.#endGesture() });
    canvas.addEventListener('pointerdown', (event) => reportingErrors(() => this.#down(event)));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('pointerup', (event) => this.#up(event));
    canvas.addEventListener('pointercancel', (event) => this.#up(event));
    canvas.addEventListener('pointerleave', () => this.#hoverAt(undefined));
    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
  }

  get isDrawing(): boolean {
    return this.#drawing !== undefined;
  }

  /** Takes back the gesture that is going on. */
  cancel(): void {
    this.#drawing?.gesture.cancel?.();
    this.#drawing = undefined;
    this.#editor.cancel();
  }

  /** The brush's outline is an element, so that moving it damages nothing. */
  showRing(): void {
    const [ring, place] = [byId('ring'), this.#hover];
    const side = (settings.size * this.#view.zoom) / this.#view.scheduler.pixelRatio;
    ring.hidden = !place || !ROUND_TOOLS.includes(chosen('tool'));
    if (place)
      ring.style.cssText = `width: ${side}px; translate: ${place.x - side / 2}px ${place.y - side / 2}px`;
  }

  #down(event: PointerEvent): void {
    // A palm beside the pen is no second finger.
    if (event.button > MIDDLE_BUTTON || (this.#drawing && this.#drawing.pointerType !== event.pointerType))
      return;
    this.#view.scheduler.canvas.setPointerCapture(event.pointerId);
    this.#places.set(event.pointerId, this.#placeOf(event));
    const tool = TOOLS[chosen('tool')];
    if (this.#places.size > 1 || event.button === MIDDLE_BUTTON || this.isSpaceDown || !tool) {
      this.cancel();
      this.#grip = this.#centre();
    } else {
      this.#drawing = {
        gesture: tool(this.#editor, settings, this.#sampleOf(event)),
        pointerType: event.pointerType,
      };
    }
  }

  #move(event: PointerEvent): void {
    this.#hoverAt(event.pointerType === 'touch' ? undefined : this.#placeOf(event));
    if (!this.#places.has(event.pointerId)) return;
    this.#places.set(event.pointerId, this.#placeOf(event));
    const coalesced = event.getCoalescedEvents?.() ?? [];
    this.#drawing?.gesture.move?.(
      (coalesced.length > 0 ? coalesced : [event]).map((each) => this.#sampleOf(each)),
    );
    if (this.#grip) this.#moveView(this.#grip, this.#centre());
  }

  #up(event: PointerEvent): void {
    if (!this.#places.delete(event.pointerId)) return;
    this.#grip = this.#grip && this.#places.size > 0 ? this.#centre() : undefined;
    this.#endGesture();
    this.#editor.commit();
  }

  #endGesture(): void {
    this.#drawing?.gesture.end?.();
    this.#drawing = undefined;
  }

  #moveView(grip: Point & { spread: number }, now: Point & { spread: number }): void {
    const moved = this.#view.pan(now.x - grip.x, now.y - grip.y);
    const steps = grip.spread > 0 ? Math.trunc(Math.log(now.spread / grip.spread) / Math.log(PINCH_STEP)) : 0;
    if (steps !== 0) this.#view.zoomBy(steps, now);
    this.#grip = { x: grip.x + moved.x, y: grip.y + moved.y, spread: steps === 0 ? grip.spread : now.spread };
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT;
    if (!event.ctrlKey && !event.metaKey)
      return void this.#view.pan(-event.deltaX * unit, -event.deltaY * unit);
    this.#wheelTurn += event.deltaY * unit;
    if (Math.abs(this.#wheelTurn) < WHEEL_STEP) return;
    this.#view.zoomBy(-Math.sign(this.#wheelTurn), this.#placeOf(event));
    this.#wheelTurn = 0;
    this.showRing();
  }

  #hoverAt(place: Point | undefined): void {
    this.#hover = place;
    this.showRing();
  }

  #centre(): Point & { spread: number } {
    const [a, b = a] = this.#places.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
  }

  #placeOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = this.#view.scheduler.canvas.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  }

  #sampleOf(event: PointerEvent): Sample {
    const pressure = event.pointerType === 'pen' ? event.pressure : 1;
    return { ...this.#view.toDrawing(this.#placeOf(event)), pressure, isConstrained: event.shiftKey };
  }
}
