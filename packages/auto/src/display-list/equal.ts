// Whether two items give the same pixels. A hash only finds candidates: every number is compared.
import { type Clip, type DisplayItem, type Effects, type Pen, sameNumbers } from '@touchup/ink/internal';

export function areEqual(a: DisplayItem, b: DisplayItem): boolean {
  return (
    a.start - a.head === b.start - b.head &&
    sameNumbers(a.buffer.values, a.head, a.end, b.buffer.values, b.head, b.end) &&
    haveSameStyle(a, b) &&
    (a.clip?.token === b.clip?.token || sameClip(a.clip, b.clip))
  );
}

/** Whether they are equal but for their numbers and their clips. */
export function haveSameStyle(a: DisplayItem, b: DisplayItem): boolean {
  return (
    a.call === b.call &&
    a.paintId === b.paintId &&
    a.contentId === b.contentId &&
    (a.text === b.text || a.text.key === b.text.key) &&
    (a.pen === b.pen || samePen(a.pen, b.pen)) &&
    (a.effects === b.effects || sameEffects(a.effects, b.effects))
  );
}

function samePen(a: Pen, b: Pen): boolean {
  return (
    a.lineCap === b.lineCap &&
    a.lineJoin === b.lineJoin &&
    a.miterLimit === b.miterLimit &&
    a.isMiterChanged === b.isMiterChanged &&
    a.lineDashOffset === b.lineDashOffset &&
    a.lineDash.length === b.lineDash.length &&
    a.lineDash.every((length, i) => length === b.lineDash[i])
  );
}

function sameEffects(a: Effects, b: Effects): boolean {
  return (
    a.globalCompositeOperation === b.globalCompositeOperation &&
    a.filter === b.filter &&
    a.isFilterAssigned === b.isFilterAssigned &&
    a.shadowColor.value === b.shadowColor.value &&
    a.shadowBlur === b.shadowBlur &&
    a.shadowOffsetX === b.shadowOffsetX &&
    a.shadowOffsetY === b.shadowOffsetY &&
    a.imageSmoothingEnabled === b.imageSmoothingEnabled &&
    a.imageSmoothingQuality === b.imageSmoothingQuality
  );
}

/** Equal clips get one token, so that the many items under them need not compare them again. */
function sameClip(first: Clip | undefined, second: Clip | undefined): boolean {
  if (!first || !second) return false;
  let a: Clip | undefined = first;
  let b: Clip | undefined = second;
  for (; a && b && a.token !== b.token; a = a.outer, b = b.outer) {
    const isSame =
      a.rule === b.rule &&
      a.pathId === b.pathId &&
      sameNumbers(a.buffer.values, a.start, a.end, b.buffer.values, b.start, b.end);
    if (!isSame) return false;
  }
  if (!a !== !b) return false;
  second.token = first.token;
  return true;
}

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

export const mix = (hash: number, value: number): number =>
  Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d);

function mixNumbers(seed: number, values: Float64Array, start: number, end: number): number {
  let hash = seed;
  for (let i = start; i < end; i++) {
    number[0] = values[i];
    hash = mix(mix(hash, halves[0]), halves[1]);
  }
  return hash;
}

/** Of a long text, only the end counts. */
function mixId(seed: number, id: unknown): number {
  if (typeof id !== 'string') return typeof id === 'number' ? mix(seed, id) : seed;
  let hash = seed;
  for (let i = Math.max(0, id.length - 64); i < id.length; i++) hash = mix(hash, id.charCodeAt(i));
  return hash;
}

export const mixStyle = (seed: number, { paintId, contentId }: DisplayItem): number =>
  mixId(mixId(seed, paintId), contentId);

/** Equal for equal items, and small enough to be an immediate integer. */
export function hashOf(item: DisplayItem): number {
  const { buffer, head, end, clip } = item;
  const hash = mixStyle(mixNumbers(0, buffer.values, head, end), item);
  return (clip ? mixNumbers(hash, clip.buffer.values, clip.start, Math.min(clip.end, 16)) : hash) >>> 2;
}
