import { KINDS } from '../display/kinds.ts';

const KIND_COLORS = Object.entries(KINDS).map(
  ([kind, { color }]) => `main .${kind} { --kind: rgb(${color}); }`,
);

export const STYLE = `
:root { color-scheme: light dark; --ink: light-dark(#1d2230, #e8eaf0); --soft: light-dark(#626a7d, #9aa1b2);
  --page: light-dark(#f4f5f8, #14161c); --card: light-dark(#fff, #1e212a); --line: light-dark(#dcdfe7, #323746);
  --accent: light-dark(#4048d6, #9aa2ff); --change: #e8176a; }
* { box-sizing: border-box; }
body { margin: 0; display: grid; grid-template-columns: 300px minmax(0, 1fr); height: 100vh;
  font: 14px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--page); }
h1, h2, h3, p, ul, figure { margin: 0; overflow-wrap: anywhere; }
h1 { font-size: 16px; } h2 { font-size: 18px; } h3, figcaption { font-size: 13px; font-weight: 600; }
p, small, figcaption { color: var(--soft); }
button { font: inherit; color: inherit; cursor: pointer; padding: 5px 11px; border-radius: 7px;
  border: 1px solid var(--line); background: var(--card); }
button:hover, button[aria-pressed=true] { border-color: var(--accent); color: var(--accent); }
nav, main { overflow: auto; display: flex; flex-direction: column; }
[hidden] { display: none !important; }
input, textarea { font: inherit; color: inherit; accent-color: var(--accent); }
input[type=search], textarea { width: 100%; padding: 5px 10px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--page); }
textarea { font: 12px/1.4 ui-monospace, monospace; resize: vertical; }
nav { padding: 16px 12px 12px; gap: 3px; background: var(--card); border-right: 1px solid var(--line); }
nav > input { margin: 8px 0 2px; } nav > :not(ul) { flex: none; }
nav ul { flex: 1; min-height: 80px; padding: 0; overflow: auto; }
nav li { display: flex; align-items: center; gap: 6px; content-visibility: auto; contain-intrinsic-height: auto 48px; }
nav li input { flex: none; width: 16px; height: 16px; } nav li input:disabled { visibility: hidden; }
nav a { display: grid; flex: 1; padding: 5px 9px; border: 1px solid transparent; border-radius: 7px; color: inherit;
  text-decoration: none; outline-offset: -2px; }
nav a:hover { color: var(--accent); } nav a[aria-current] { background: var(--page); border-color: var(--line); }
nav a small::before { content: "● "; color: var(--change); } nav a .redrawn::before { color: rgb(${KINDS.redrawn.color}); }
nav a .same::before { color: #22a06b; } nav a :is(.added, .missing)::before { color: #e59500; }
footer { display: grid; gap: 6px; padding-top: 8px; border-top: 1px solid var(--line); }
header { display: grid; grid-template-columns: minmax(0, 1fr) auto; column-gap: 14px; }
header p { grid-column: 1; } header label { grid-area: 1 / 2; display: flex; gap: 5px; align-items: center; cursor: pointer; }
main { padding: 18px 22px; gap: 14px; }
.row { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
.figures { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 14px;
  flex: none; max-height: 72vh; overflow: auto; }
figure { display: flex; flex-direction: column; }
figcaption { position: sticky; top: 0; padding-bottom: 5px; background: var(--page); }
figure input { display: block; margin: 5px 0 0; width: 100%; }
figure > svg { flex: none; width: 100%; outline: 1px solid var(--line); outline-offset: -1px;
  background: repeating-conic-gradient(#8882 0 25%, transparent 0 50%) 0 0 / 16px 16px; }
svg.zoomed { image-rendering: pixelated; }
${KIND_COLORS.join('\n')}
.blink { display: grid; } .blink figure { grid-area: 1 / 1; animation: 1s step-end infinite blink; }
.blink figure + figure { animation-delay: -0.5s; } @keyframes blink { 50% { visibility: hidden; } }
svg :is(.mark, .moved) { fill: none; stroke: var(--kind); } svg :is(.moved, .redrawn) { stroke-dasharray: 5 4; }
svg :is(rect, line) { vector-effect: non-scaling-stroke; stroke-width: 1.5; }
.mark { cursor: zoom-in; } .mark:not(.redrawn) { pointer-events: visible; }
.mark:hover rect { stroke-width: 3; } .zoomed .mark { cursor: zoom-out; }
.divider { stroke: var(--accent); pointer-events: none; }
.bare :is(.mark, .moved, .ignored) { display: none; }
ul.row { padding: 0 8px; gap: 4px 14px; list-style: none; color: var(--soft); }
.key { text-align: left; }
.key::before { content: ""; display: inline-block; width: 10px; height: 10px; margin-right: 6px;
  border-radius: 2px; background: var(--kind); }
.key.ignored::before { opacity: 0.45; }
.waiting { animation: 0.3s step-end unseen; } @keyframes unseen { from { visibility: hidden; } }
@media (max-width: 760px) {
  body { display: block; height: auto; } nav ul { flex: none; max-height: 26vh; } nav { border-bottom: 1px solid var(--line); }
  main { padding: 14px; } .figures { grid-auto-flow: row; max-height: none; }
}`;
