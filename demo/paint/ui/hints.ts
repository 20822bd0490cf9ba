// Says what cannot be seen: that a panel goes on below, and that floating pixels have left the drawing.
import { landingOf } from '../model/drawing.ts';
import type { Editor } from '../model/editor.ts';
import { dismiss, notify } from './notice.ts';

/** Touch screens show no scrollbar at rest. */
export function hintAtScrolling(): void {
  const panels = [...document.querySelectorAll('.panels, aside')];
  function update(): void {
    for (const panel of panels)
      panel.classList.toggle('has-more', panel.scrollHeight - panel.scrollTop - panel.clientHeight > 8);
  }
  const observer = new ResizeObserver(update);
  for (const element of [...panels, ...document.querySelectorAll('aside > *')]) observer.observe(element);
  addEventListener('scroll', update, true);
}

export function hintAtFloating(editor: Editor): void {
  let wasOff = false;
  editor.listeners.add({
    changed() {
      const { drawing } = editor;
      const isOff = drawing.floating !== undefined && landingOf(drawing.floating, drawing).isEmpty;
      if (isOff && !wasOff)
        notify(
          'floating',
          'What you moved is off the drawing. To keep it, drag it back with Move, or undo.',
          {},
        );
      else if (!isOff) dismiss('floating');
      wasOff = isOff;
    },
  });
}
