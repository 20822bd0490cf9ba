import { writeFileSync } from 'node:fs';
import type { Times } from './measure.ts';

const LINES = [
  { name: 'floor', label: 'Floor', style: 'stroke="#8a91a3" stroke-dasharray="4 4"' },
  { name: 'zrender', label: 'zrender', style: 'stroke="#e8176a"' },
  { name: 'leafer', label: 'Leafer', style: 'stroke="#e59500"' },
  { name: 'scene', label: 'Touchup Scene', style: 'stroke="#4048d6" stroke-width="3.5"' },
];

const xOf = (moved: number): number => Math.round(90 + 145 * Math.log10(moved));
const yOf = (share: number): number => Math.round(110 - 80 * Math.log10(share));

/** Frame cost against the number of circles moved, on logarithmic axes. */
export function writeChart(path: string, moved: number[], results: Times[]): void {
  const shareLines = [0.001, 0.01, 0.1, 1].map(
    (share) =>
      `<path d="M90 ${yOf(share)}H670" stroke="${share === 1 ? '#1d2230' : '#dcdfe7'}" stroke-width="1"/>` +
      `<text x="80" y="${yOf(share) + 4}" text-anchor="end">${share}</text>`,
  );
  const ticks = moved.map(
    (k) => `<text x="${xOf(k)}" y="372" text-anchor="middle">${k.toLocaleString('en')}</text>`,
  );
  const lines = LINES.map(({ name, label, style }, index) => {
    const points = results.map((times, i) => `${xOf(moved[i])},${yOf(times[name] / times.full)}`);
    const y = 325 - index * 22;
    return `<path d="M${points.join(' ')} M510 ${y}h30" fill="none" ${style}/><text x="548" y="${y + 4}">${label}</text>`;
  });
  const parts = [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 410" font-family="sans-serif" font-size="13" stroke-width="2">',
    '<rect width="720" height="410" fill="#fff"/>',
    '<text x="90" y="30" font-size="15" font-weight="bold">Cost of a frame, as a share of a full repaint</text>',
    '<text x="380" y="397" text-anchor="middle">Circles moved, of 10,000</text>',
    ...shareLines,
    ...ticks,
    ...lines,
    '</svg>\n',
  ];
  writeFileSync(path, parts.join('\n'));
}
