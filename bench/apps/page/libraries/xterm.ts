import '@xterm/xterm/css/xterm.css';
import { CanvasAddon } from '@xterm/addon-canvas';
import { Terminal } from '@xterm/xterm';
import { type App, animate, listOf, press } from '../app.ts';

const HOME = '\x1b[H';

/** A coloured number, and twelve words. */
function logLine(number: number): string {
  const words = listOf(12, () => Math.floor(36 ** 7 * (1 + 35 * Math.random())).toString(36));
  return `\x1b[${31 + (number % 6)}m${number}\x1b[m ${words.join(' ')}\r\n`;
}

export default function shell(host: HTMLElement): App {
  const terminal = new Terminal({ rows: 42, cols: 130 });
  terminal.open(host);
  terminal.loadAddon(new CanvasAddon());
  terminal.onData((typed) => terminal.write(typed));
  terminal.focus();
  const screenful = listOf(41, logLine).join('');
  terminal.write(screenful);
  return {
    interactions: {
      type: () => press('grep --recursive --ignore-case stale packages docs demo | sort'),
      redraw: () => animate((step) => terminal.write(`${HOME}${screenful}${step} s`)),
      scroll: () => animate((step) => terminal.write(logLine(step))),
    },
  };
}
