import { byId, create } from '../../shared/dom.ts';
import { withLayer } from '../model/commands.ts';
import { activeLayer, type Layer } from '../model/drawing.ts';
import type { Editor } from '../model/editor.ts';
import { dismiss } from './notice.ts';
import { showSliderValues } from './settings.ts';

export function wireLayersPanel(editor: Editor): void {
  const list = byId('layers');
  const slider = byId('layer-opacity');

  function rowOf({ id, name, visible }: Layer): HTMLElement {
    const toggle = create('input', {
      id: `show-${id}`,
      type: 'checkbox',
      checked: visible,
      ariaLabel: `Show ${name}`,
      onchange: () => editor.change(withLayer(editor.drawing, id, { visible: !visible })),
    });
    const choice = create('input', {
      id: `choose-${id}`,
      type: 'radio',
      name: 'layer',
      checked: id === editor.drawing.activeId,
      onchange: () => editor.change({ activeId: id }),
    });
    return create(
      'li',
      { className: 'choices' },
      toggle,
      create('label', {}, choice, create('span', {}, name)),
    );
  }

  function show(): void {
    const focusedId = list.contains(document.activeElement) ? document.activeElement?.id : undefined;
    list.replaceChildren(...editor.drawing.layers.map(rowOf).reverse());
    if (focusedId) document.getElementById(focusedId)?.focus();
    slider.valueAsNumber = activeLayer(editor.drawing).opacity * 100;
    showSliderValues();
  }

  slider.addEventListener('input', () => {
    const { drawing } = editor;
    editor.preview(withLayer(drawing, drawing.activeId, { opacity: slider.valueAsNumber / 100 }));
  });
  slider.addEventListener('change', () => editor.commit());
  slider.addEventListener('pointercancel', () => editor.cancel());
  editor.listeners.add({
    changed({ layers, activeId }) {
      if (layers === editor.drawing.layers && activeId === editor.drawing.activeId) return;
      // It may have said that the layer is hidden.
      dismiss('error');
      show();
    },
  });
  show();
}
