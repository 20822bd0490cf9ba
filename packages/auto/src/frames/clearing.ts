import { type Call, type Clip, hasShadow, type Recorder } from '@touchup/ink/internal';
import { rectangleOf } from './rectangle.ts';

/** An edge that falls short of the canvas's by less than this, in device pixels, still covers the last pixel. */
const NOISE = 1e-4;
/** With larger numbers, single precision may put an edge anywhere. */
const MAX_MAGNITUDE = 2 ** 21;

/** The colour that a rectangle leaves all over the canvas: undefined for none, and null if old pixels remain. */
export function backgroundAfter(
  { geometry: { state }, canvas }: Recorder,
  call: Call,
  x: number,
  y: number,
  width: number,
  height: number,
): string | undefined | null {
  const { a, b, c, d, e, f } = state.matrix;
  if (call === 'strokeRect' || b !== 0 || c !== 0) return null;
  if (!spans(a * x, a * width, e, canvas, 'width') || !spans(d * y, d * height, f, canvas, 'height'))
    return null;
  for (let { clip } = state; clip; clip = clip.outer) if (!holdsAll(clip, canvas)) return null;
  if (call === 'clearRect') return undefined;

  const { fillStyle, globalAlpha, effects } = state;
  const mode = effects.globalCompositeOperation;
  if (typeof fillStyle.value !== 'string' || effects.filter !== 'none' || hasShadow(effects)) return null;
  if (fillStyle.kind === 'transparent')
    return /^(copy|source-in|destination-in)$/.test(mode) ? undefined : null;
  if (globalAlpha < 1) return null;
  return mode === 'copy' || (mode === 'source-over' && fillStyle.kind === 'opaque') ? fillStyle.value : null;
}

function holdsAll(clip: Clip, canvas: Recorder['canvas']): boolean {
  const box = clip.pathId === undefined ? rectangleOf(clip) : undefined;
  return (
    !!box &&
    spans(0, box.right - box.left, box.left, canvas, 'width') &&
    spans(0, box.bottom - box.top, box.top, canvas, 'height')
  );
}

/** Looks at the canvas last, as nearly every rectangle fails before that. */
function spans(
  start: number,
  length: number,
  offset: number,
  canvas: Recorder['canvas'],
  side: 'width' | 'height',
): boolean {
  const near = Math.min(start, start + length) + offset;
  const far = Math.max(start, start + length) + offset;
  return (
    near <= NOISE && Math.abs(offset) < MAX_MAGNITUDE && far - near < 2 ** 40 && far >= canvas[side] - NOISE
  );
}
