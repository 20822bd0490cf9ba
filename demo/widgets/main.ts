import { byId } from '../shared/dom.ts';
import { Header } from '../shared/header.ts';
import { Button, Checkbox, Label, ProgressBar, Slider } from './controls.ts';
import { Desktop } from './desktop.ts';
import { List, type Row } from './list.ts';
import { Scrollbar } from './scrollbar.ts';
import { Sheet } from './sheet.ts';
import { TextField } from './text-field.ts';
import { rect } from './theme.ts';
import { PlainWindow, ShapedWindow, TITLE_HEIGHT } from './windows.ts';

const header = new Header('Widgets');
const desktop = new Desktop(byId('canvas'), byId('stand-ins'), header.report);
header.watch(desktop.scene.scheduler);

const isNarrow = desktop.box.width < 760;
const left = Math.max(10, (desktop.box.width - (isNarrow ? 350 : 730)) / 2);
const top = Math.max(14, (desktop.box.height - (isNarrow ? 606 : 460)) / 2);

function swatch(index: number): Row {
  const color = `hsl(${(index * 11) % 360} 70% 55%)`;
  return { text: `Swatch ${(index + 1).toLocaleString('en')}`, color };
}

// On a phone the sheet lies under the form, and the other two look out from behind that.
const sheetTop = Math.min(top + 306, desktop.box.height - 200);
const sheetBox = isNarrow
  ? rect(
      left,
      sheetTop,
      Math.min(350, desktop.box.width - 20),
      Math.min(300, desktop.box.height - sheetTop - 10),
    )
  : rect(Math.min(left + 575, desktop.box.width - 430), Math.max(10, top - 90), 420, 300);
const spreadsheet = desktop.add(new PlainWindow(sheetBox, 'A million rows'));
const cellsBox = rect(10, TITLE_HEIGHT + 8, sheetBox.width - 34, sheetBox.height - TITLE_HEIGHT - 20);
const sheet = spreadsheet.add(new Sheet(cellsBox, 'Spreadsheet'));
spreadsheet.add(new Scrollbar({ ...cellsBox, x: sheetBox.width - 19, width: 14 }, sheet));

const listBox = isNarrow ? rect(left + 80, top + 16, 270, 260) : rect(left + 290, top + 50, 270, 380);
const swatches = desktop.add(new PlainWindow(listBox, '100,000 rows'));
const rowsBox = rect(20, TITLE_HEIGHT + 10, 226, listBox.height - TITLE_HEIGHT - 22);
const list = swatches.add(new List(rowsBox, 'Swatches', 100_000, swatch));
swatches.add(new Scrollbar({ ...rowsBox, x: 251, width: 14 }, list));

const flowerBox = isNarrow ? rect(left + 200, top + 130, 170, 170) : rect(left + 490, top + 240, 220, 220);
desktop.add(new ShapedWindow(flowerBox, 'Shaped'));

const form = desktop.add(new PlainWindow(rect(left, top, 300, 296), 'Controls'));
form.add(new TextField(rect(20, 52, 260, 32), 'Your name'));
const speedLabel = form.add(new Label(rect(20, 98, 260, 20), 'Speed: 50'));
const speed = form.add(
  new Slider(rect(20, 122, 260, 24), 'Speed', (value) => speedLabel.setText(`Speed: ${value}`)),
);
const repeat = form.add(new Checkbox(rect(20, 160, 150, 26), 'Repeat when done'));
const progress = form.add(new ProgressBar(rect(20, 208, 260, 10), 'Progress'));
form.add(new Button(rect(20, 242, 124, 34), 'Start', 'Fills the progress bar', start));
form.add(new Button(rect(156, 242, 124, 34), 'Reset', 'Stops it and empties the bar', reset));
if (isNarrow) desktop.raise(spreadsheet);

let animation = 0;

function start(): void {
  reset();
  animation = requestAnimationFrame(function advance() {
    if (progress.value === 1 && !repeat.element.checked) return;
    progress.value = (progress.value % 1) + (speed.element.valueAsNumber + 5) / 5000;
    animation = requestAnimationFrame(advance);
  });
}

function reset(): void {
  cancelAnimationFrame(animation);
  progress.value = 0;
}
