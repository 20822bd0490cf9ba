// Small pages of the kinds that screenshot tests watch. Each has `--text` and `--line` for its main colours.
const BASE = `* { box-sizing: border-box } body { margin: 0; color: var(--text) } h1, h2, h3, p { margin: 0 }
  button, select { font: inherit; color: inherit } svg { width: 1em; height: 1em; fill: none; stroke: currentColor; stroke-width: 1.5 }`;

const page = (style: string, body: string): string =>
  `<!doctype html><meta charset="utf-8"><style>${BASE} ${style}</style>${body}`;
const each = <T>(things: T[], render: (thing: T, i: number) => string): string => things.map(render).join('');
const icon = (path: string): string => `<svg viewBox="0 0 16 16"><path d="${path}"/></svg>`;

export const ICONS = {
  next: 'm6 3 5 5-5 5',
  back: 'm10 3-5 5 5 5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
};

const PHOTO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 50"><rect width="90" height="50" fill="#cfe3d4"/><circle cx="62" cy="17" r="9" fill="#f2b84b"/><path d="M0 50 28 14l24 36Z" fill="#55806a"/></svg>',
)}`;

const GOODS = [
  ['Steel kettle', '38.50'],
  ['Oak board', '24.90'],
  ['Linen towel', '9.60'],
  ['Pepper mill', '31.00'],
  ['Glass jar', '6.85'],
  ['Bread knife', '45.30'],
];

const shop = page(
  `:root { --text: #2b2622; --line: #e6dfd6 } body { font: 15px/1.4 "DejaVu Sans"; background: #fbf8f4 }
  header { display: flex; gap: 22px; align-items: baseline; padding: 14px 28px; border-bottom: 1px solid var(--line) }
  h1 { font: 22px "DejaVu Serif" } main { display: grid; grid-template-columns: repeat(3, 1fr); gap: 18px; padding: 20px 28px }
  article { padding: 12px; background: white; border: 1px solid var(--line); border-radius: 10px; transition: all 0.15s }
  article:hover { translate: 0 -3px; box-shadow: 0 6px 14px #0003 } img { display: block; width: 100%; aspect-ratio: 9/5; border-radius: 7px }
  h2 { margin-top: 8px; font: inherit } small { display: block; font-size: 10px; color: #857a6e }
  button { float: right; padding: 2px 14px; border: 0; border-radius: 14px; background: #b4532a; color: white; transition: all 0.15s }
  button:hover { scale: 1.1 }`,
  `<header><h1>Kitchen</h1><span>New</span><span id="sale">Sale</span><span>Gifts ${icon(ICONS.next)}</span></header><main>${each(
    GOODS,
    ([name, price], i) =>
      `<article id="card${i}"><img src="${PHOTO}"><h2>${name}</h2><small><span id="note${i}">Ships in ${i + 3} days</span></small><span id="price${i}">€${price}</span><button id="buy${i}">Add</button></article>`,
  )}</main>`,
);

const CODE = [
  'export function mean(values) {',
  '  if (values.length === 0) return NaN;',
  '  let sum = 0;',
  '  for (const value of values) sum += value;',
  '  return sum / values.length;',
  '}',
  '',
  'const LIMIT = 1080;',
  'console.log(mean([3, 5, 8]) < LIMIT);',
];

const editor = page(
  `:root { --text: #c8ccd4; --line: #33373f } body { display: grid; grid-template: 34px 1fr 24px / 170px 1fr; height: 100vh; font: 12px/22px "DejaVu Sans"; background: #1f2227 }
  aside { grid-row: 1 / 3; padding: 8px 14px; border-right: 1px solid var(--line) } nav { display: flex; border-bottom: 1px solid var(--line) }
  nav p { padding: 6px 16px; border-right: 1px solid var(--line) } #tab { box-shadow: 0 2px #5a9bf0 }
  main { padding: 10px 0; font: 13px/21px "DejaVu Sans Mono"; white-space: pre } i { display: inline-block; width: 52px; padding-left: 20px; font-style: normal; color: #636a76 }
  b { font-weight: normal; color: #c586d9 } #line2 { background: #262a31 } footer { grid-column: 1 / 3; padding: 0 12px; font-size: 10px; background: #2a5fa8; color: white }`,
  `<aside>${each(['src', 'test', 'docs', 'scripts'], (name, i) => `<p><span id="fold${i}">${icon(i ? ICONS.plus : ICONS.minus)}</span> ${name}</p>`)}</aside>
  <nav><p id="tab">mean.js</p><p>index.js</p><p>README.md</p></nav><main>${each(
    CODE,
    (line, i) =>
      `<p id="line${i}"><i>${i + 1}</i><span id="code${i}">${line.replace('<', '&lt;').replace(/\b(export|function|if|return|let|for|const|of)\b/g, '<b>$1</b>')}</span></p>`,
  )}</main><footer><span id="caret">Line 3, column 16</span> · UTF-8</footer>`,
);

const TRAINS = [
  ['06:18', 'Harbour', 'On time'],
  ['06:46', 'Airport', 'Delayed'],
  ['07:03', 'University', 'On time'],
  ['07:35', 'Old Town', 'On time'],
  ['08:09', 'Airport', 'On time'],
  ['08:50', 'Lakeside', 'Delayed'],
];

const timetable = page(
  `:root { --text: #333333; --line: #dddddd } body { padding: 24px 40px; font: 16px/24px "Liberation Sans" } h1 { font-size: 28px; line-height: 44px }
  p { font: 15px/22px "Liberation Serif" } a { color: #0a66c2 } table { width: 100%; margin: 16px 0; border-collapse: collapse; table-layout: fixed; text-align: left }
  td, th { padding: 7px 10px; border-bottom: 1px solid var(--line) } th { background: #f6f6f6 } .Delayed { color: #b3261e }
  button { padding: 7px 18px; border: 1px solid #888; border-radius: 5px; background: white; box-shadow: 0 1px 2px #0002 }
  label { display: inline-block; width: 38px; height: 22px; margin-left: 14px; padding: 3px; border-radius: 11px; background: #2e7d32; vertical-align: middle }
  label::before { content: ""; display: block; width: 16px; height: 16px; margin-left: 16px; border-radius: 50%; background: white; transition: translate 0.15s } label:hover::before { translate: -16px }`,
  `<h1>Departures</h1><p>Times are local<span id="stop">.</span> Tickets are sold on board, and at <a id="link" href="#">any station</a> until ten minutes before the train leaves.</p>
  <table><tr id="head"><th>Time<th>To<th>Platform<th>Status${each(TRAINS, ([time, to, status], i) => `<tr id="row${i}"><td><span id="time${i}">${time}</span><td>${to}<td>${(i % 3) + 1}<td><span class="${status}">${status}</span>`)}</table>
  <button id="later">Later trains</button><label id="switch"></label>`,
);

export const PAGES = { shop, editor, timetable };
