// A Path2D that is built while the hooks are in is known by its content, so a new one each frame equals the last.
import * as ink from '@touchup/ink/internal';
import { Batch } from './batch.ts';
import { page, type Watch, watchOf } from './watch.ts';

/** A path of more numbers, or a longer recipe, is known by its identity instead. */
const MAX_LENGTH = 200_000;

export const SEGMENT_OPERATIONS: Record<string, number> = {
  moveTo: ink.MOVE,
  lineTo: ink.LINE,
  quadraticCurveTo: ink.QUADRATIC,
  bezierCurveTo: ink.CUBIC,
  arc: ink.ARC,
  arcTo: ink.ARC_TO,
  ellipse: ink.ELLIPSE,
  rect: ink.RECT,
  roundRect: ink.ROUND_RECT,
  closePath: ink.CLOSE,
};

/** `from` is what the constructor was given. */
export function pathCreated(path: Path2D, from: unknown): void {
  if (page.isReplaying || !(page.recordsPaths || Batch.open.size > 0)) return;
  const watch = watchOf(path);
  if (from === undefined) watch.segments = [];
  else if (typeof from === 'string') setRecipe(watch, `text ${from}`);
  else if (typeof from === 'object' && from) {
    const original = watchOf(from);
    watch.segments = original.segments?.slice();
    watch.recipe = original.recipe;
  }
}

/** The path has taken a segment. */
export function segmentAdded(watch: Watch, operation: number, args: unknown[]): void {
  const { segments } = watch;
  if (!segments) return;
  if (operation === ink.ELLIPSE) for (const value of ink.ellipseSegment(args)) segments.push(value);
  else if (operation === ink.ROUND_RECT) segments.push(...ink.roundRectSegment(args, ink.listRadii(args[4])));
  else {
    segments.push(operation);
    for (let i = 0; i < ink.ARITY[operation]; i++)
      segments.push(operation === ink.ARC && i === 5 ? +!!args[i] : +(args[i] as number));
  }
  if (segments.length > MAX_LENGTH) setRecipe(watch, undefined);
}

export function pathAdded(watch: Watch, other: Path2D, matrix: DOMMatrix2DInit | undefined): void {
  const parts = [watch, watchOf(other)].map((each) => `${idOfPath(each)}`);
  const recipe = `add ${parts.map(({ length }) => length)} ${parts} ${describeMatrix(matrix)}`;
  setRecipe(watch, watch.segments && recipe);
}

export function describeMatrix(matrix: DOMMatrix2DInit | undefined): string {
  const { a, b, c, d, e, f, m11, m12, m21, m22, m41, m42 } = matrix ?? {};
  return [a ?? m11, b ?? m12, c ?? m21, d ?? m22, e ?? m41, f ?? m42].map(Number).join();
}

/** Writes a path's segments if those are all of it, and otherwise returns its id. */
export function describePath(path: Path2D, tape: ink.Tape): unknown {
  page.recordsPaths = true;
  const watch = watchOf(path);
  if (!watch.segments || watch.recipe !== undefined) return idOfPath(watch);
  tape.append(watch.segments);
  return undefined;
}

export function idOfPath({ segments, recipe = '', id }: Watch): number | string {
  return segments ? (segments.length > 0 ? `${segments};${recipe}` : recipe) : id;
}

function setRecipe(watch: Watch, recipe: string | undefined): void {
  const isKept = recipe !== undefined && recipe.length <= MAX_LENGTH;
  watch.recipe = isKept ? recipe : undefined;
  watch.segments = isKept ? [] : undefined;
}
