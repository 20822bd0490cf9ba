import { byId } from '../../shared/dom.ts';
import { blankDrawing } from '../model/drawing.ts';
import type { Editor } from '../model/editor.ts';
import { openImage } from './files.ts';
import { messageOf, reportingErrors } from './notice.ts';

/** The picker, drop, paste and the dialog for a new drawing. Each replaces the drawing in a step that can be undone. */
export function wireFileControls(editor: Editor): void {
  function open(files: FileList | null | undefined): void {
    const file = files?.[0];
    if (file) reportingErrors(async () => editor.change(await openImage(file)));
  }

  const picker = byId('picker');
  picker.addEventListener('change', () => {
    open(picker.files);
    // So that choosing the same file again is a change.
    picker.value = '';
  });
  addEventListener('paste', (event) => open(event.clipboardData?.files));
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files);
  });

  byId('new-form').addEventListener('input', () => byId('size-error').replaceChildren());
  byId('new-form').addEventListener('submit', (event) => {
    if (event.submitter?.id !== 'create') return;
    try {
      editor.change(
        blankDrawing({ width: byId('width').valueAsNumber, height: byId('height').valueAsNumber }),
      );
    } catch (error) {
      event.preventDefault();
      byId('size-error').textContent = messageOf(error);
    }
  });
}

export function askForNewDrawing({ drawing }: Editor): void {
  byId('width').valueAsNumber = drawing.width;
  byId('height').valueAsNumber = drawing.height;
  byId('size-error').textContent = '';
  byId<HTMLDialogElement>('new-dialog').showModal();
}
