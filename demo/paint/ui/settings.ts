import { byId, chosen } from '../../shared/dom.ts';
import type { Combine, Settings } from '../model/tools.ts';

/** The controls are the state, so nothing has to be kept in step with them. */
export const settings: Settings = {
  get color(): number[] {
    return [1, 3, 5].map((at) => Number.parseInt(byId('color').value.slice(at, at + 2), 16));
  },
  set color(channels: readonly number[]) {
    byId('color').value = `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  },
  get size(): number {
    return byId('size').valueAsNumber;
  },
  get opacity(): number {
    return byId('opacity').valueAsNumber / 100;
  },
  get tolerance(): number {
    return byId('tolerance').valueAsNumber;
  },
  get combine(): Combine {
    return chosen('combine');
  },
};

/** Writes each slider's value beside it. */
export function showSliderValues(): void {
  for (const output of document.querySelectorAll<HTMLElement>('[data-shows]')) {
    output.textContent = byId(output.dataset.shows as string).value;
  }
}

/** A touch sets a slider at once, so one that turns out to scroll the panel has to put it back. */
export function wireSliders(): void {
  addEventListener('input', showSliderValues);
  for (const slider of document.querySelectorAll<HTMLInputElement>('[type=range]')) {
    let before = slider.value;
    slider.addEventListener('pointerdown', () => {
      before = slider.value;
    });
    slider.addEventListener('pointercancel', () => {
      slider.value = before;
      showSliderValues();
    });
  }
}

export function resizeBrush(factor: number): void {
  byId('size').valueAsNumber = (factor > 1 ? Math.ceil : Math.floor)(settings.size * factor);
  showSliderValues();
}
