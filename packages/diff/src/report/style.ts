import { KINDS } from '../display/kinds.ts';

const KIND_COLORS = Object.entries(KINDS).map(
  ([kind, { color }]) => `main .${kind} { --kind: rgb(${color}); }`,
);

export const STYLE = `
:root { color-scheme: light dark; --ink: light-dark(#1d2230, #e8eaf0); --soft: light-dark(#626a7d, #9aa1b2);
  --page: light-dark(#f4f5f8, #14161c); --card: light-dark(#fff, #1e212a); --line: light-dark(#dcdfe7, #323746);
  --accent: light-dark(#4048d6, #9aa2ff); --change: #e8176a; }
* { box-sizing: border-box; }
body { margin: 0; display: grid; grid-template-columns: 280px minmax(0, 1fr); height: 100vh;
  font: 14px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--page); }
h1, h2, h3, p, ul, figure { margin: 0; overflow-wrap: anywhere; }
h1 { font-size: 16px; } h2 { font-size: 18px; } h3, figcaption { font-size: 13px; font-weight: 600; }
p, small, figcaption { color: var(--soft); }
button { font: inherit; color: inherit; cursor: pointer; padding: 5px 11px; border-radius: 7px;
  border: 1px solid var(--line); background: var(--card); }
button:hover, button[aria-pressed=true] { border-color: var(--accent); color: var(--accent); }
nav, main { overflow: auto; display: flex; flex-direction: column; }
nav { padding: 16px 10px; gap: 3px; background: var(--card); border-right: 1px solid var(--line); }
nav h1, nav p { padding: 0 10px; } nav p:last-of-type { margin-bottom: 10px; }
nav button { display: grid; flex: none; text-align: left; border-color: transparent; overflow-wrap: anywhere;
  content-visibility: auto; contain-intrinsic-height: auto 40px; }
nav button[aria-current=true] { background: var(--page); border-color: var(--line); }
nav small::before { content: "● "; color: var(--change); }
nav .same::before { color: #22a06b; } nav :is(.added, .missing)::before { color: #e59500; }
main { padding: 18px 22px; gap: 14px; }
.row { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
.figures { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 14px;
  flex: none; max-height: 72vh; overflow: auto; }
figure { display: flex; flex-direction: column; }
figcaption { position: sticky; top: 0; padding-bottom: 5px; background: var(--page); }
figure input { display: block; margin: 5px 0 0; width: 100%; accent-color: var(--accent); }
figure > svg { flex: none; width: 100%; outline: 1px solid var(--line); outline-offset: -1px;
  background: repeating-conic-gradient(#8882 0 25%, transparent 0 50%) 0 0 / 16px 16px; }
svg.zoomed { image-rendering: pixelated; }
${KIND_COLORS.join('\n')}
.mark rect, .divider { vector-effect: non-scaling-stroke; stroke-width: 1.5; }
.mark { fill: var(--kind); fill-opacity: 0.12; stroke: var(--kind); cursor: zoom-in; }
.cluster { --kind: var(--change); fill-opacity: 0; }
.mark:hover rect { stroke-width: 3; } .zoomed .mark { cursor: zoom-out; }
.shade { fill: var(--kind); fill-opacity: 0.08; }
.divider { stroke: var(--accent); pointer-events: none; }
.bare :is(.mark, .shade, .ignored) { display: none; }
ul.row { padding: 0 8px; gap: 4px 14px; list-style: none; color: var(--soft); }
.key { text-align: left; }
.key::before { content: ""; display: inline-block; width: 10px; height: 10px; margin-right: 6px;
  border-radius: 2px; background: var(--kind); }
.key:is(.moved, .ignored)::before { opacity: 0.45; }
.waiting { animation: 0.3s step-end unseen; } @keyframes unseen { from { visibility: hidden; } }
@media (max-width: 760px) {
  body { display: block; height: auto; } nav { max-height: 36vh; border-bottom: 1px solid var(--line); }
  main { padding: 14px; } .figures { grid-auto-flow: row; max-height: none; }
}`;
