// A Path2D that is built while the hooks are in is known by its content, so a new one each frame equals the last.
import * as ink from '@touchup/ink/internal';
import { page } from './page.ts';
import { PendingCalls } from './pending-calls.ts';
import { type Resource, resourceOf } from './resource.ts';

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
  if (page.isReplaying || !(page.recordsPaths || PendingCalls.all.size > 0)) return;
  const resource = resourceOf(path);
  if (from === undefined) resource.segments = [];
  else if (typeof from === 'string') setRecipe(resource, `text ${from}`);
  else if (typeof from === 'object' && from) {
    const original = resourceOf(from);
    resource.segments = original.segments?.slice();
    resource.recipe = original.recipe;
  }
}

/** The path has taken a segment. */
export function segmentAdded(resource: Resource, operation: number, args: unknown[]): void {
  const { segments } = resource;
  if (!segments) return;
  if (operation === ink.ELLIPSE) for (const value of ink.ellipseSegment(args)) segments.push(value);
  else if (operation === ink.ROUND_RECT) segments.push(...ink.roundRectSegment(args, ink.listRadii(args[4])));
  else {
    segments.push(operation);
    for (let i = 0; i < ink.ARITY[operation]; i++)
      segments.push(operation === ink.ARC && i === 5 ? +!!args[i] : +(args[i] as number));
  }
  if (segments.length > MAX_LENGTH) setRecipe(resource, undefined);
}

export function pathAdded(resource: Resource, other: Path2D, matrix: DOMMatrix2DInit | undefined): void {
  const parts = [resource, resourceOf(other)].map((each) => `${idOfPath(each)}`);
  const recipe = `add ${parts.map(({ length }) => length)} ${parts} ${describeMatrix(matrix)}`;
  setRecipe(resource, resource.segments && recipe);
}

export function describeMatrix(matrix: DOMMatrix2DInit | undefined): string {
  const { a, b, c, d, e, f, m11, m12, m21, m22, m41, m42 } = matrix ?? {};
  return [a ?? m11, b ?? m12, c ?? m21, d ?? m22, e ?? m41, f ?? m42].map(Number).join();
}

/** Writes a path's segments if those are all of it, and otherwise returns its id. */
export function describePath(path: Path2D, buffer: ink.OpBuffer): unknown {
  page.recordsPaths = true;
  const resource = resourceOf(path);
  if (!resource.segments || resource.recipe !== undefined) return idOfPath(resource);
  buffer.append(resource.segments);
  return undefined;
}

export function idOfPath({ segments, recipe = '', id }: Resource): number | string {
  return segments ? (segments.length > 0 ? `${segments};${recipe}` : recipe) : id;
}

function setRecipe(resource: Resource, recipe: string | undefined): void {
  const isKept = recipe !== undefined && recipe.length <= MAX_LENGTH;
  resource.recipe = isKept ? recipe : undefined;
  resource.segments = isKept ? [] : undefined;
}
