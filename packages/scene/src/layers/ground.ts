/**
 * What lies straight on a flat background, the scene's or a pane's, is grounded. Its layer holds that background too. So it
 * can start as a copy of the canvas, it hides what is behind it, and its drawings may blend.
 */
import { type Box, boxArea, intersectBoxes, isEmptyBox } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { BackgroundPart } from '../draw/part.ts';
import { clipToBox } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import { IDENTITY, mapBox } from '../geometry/transform.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Background } from '../tree/options.ts';
import { type Carrier, type CarrierPlace, windowOf } from './carrier.ts';
import type { LayerHost } from './host.ts';

/** A ground is shown whole, so a subtree has to span this share of it to take it along. */
const LEAST_SPAN = 0.5;

/** The lowest of the siblings that move. Undefined if all the children of a node move as one. */
const leadOf = ({ node, part, formation }: Carrier): SceneNode | undefined =>
  part === 'subtree' ? node : formation?.nodes[0];

/** The node whose background the first drawings of a carrier lie straight on. */
export function groundOf(carrier: Carrier, { clip, fade }: CarrierPlace): SceneNode | undefined {
  const lead = leadOf(carrier);
  const ground = lead ? lead.parent : carrier.node;
  if (!ground || !isFlat(ground) || clip?.isSmooth) return undefined;
  return !lead || (fade?.owner !== lead && ground.children?.sorted[0] === lead) ? ground : undefined;
}

/** The same, if it is worth a place in the layer. */
export function chooseGround(carrier: Carrier, place: CarrierPlace, canvas: Box): SceneNode | undefined {
  const window = windowOf(place, canvas);
  const spanned = leadOf(carrier) ? intersectBoxes(mapBox(place.matrix, place.extent), window) : window;
  const isWide = !isEmptyBox(spanned) && boxArea(spanned) >= LEAST_SPAN * boxArea(window);
  return isWide ? groundOf(carrier, place) : undefined;
}

/** Whether its children lie on nothing but one colour. */
const isFlat = ({ parent, record: { pane } }: SceneNode): boolean =>
  !parent || (!!pane?.pose?.background?.isOpaque && isEmptyBox(pane.ink));

/** That of the root is the scene's. */
export const backgroundOf = (host: LayerHost, node: SceneNode): Background | undefined =>
  node.parent ? node.record.pane?.pose?.background : host.background();

/** A node's background as a drawing, over a box of the canvas. */
export function backgroundPartsOf(host: LayerHost, node: SceneNode, box: Box): SceneDrawing[] {
  const color = backgroundOf(host, node)?.color;
  if (color === undefined) return [];
  return [new BackgroundPart(node, { color, isOpaque: false }, new Space(IDENTITY, 1, clipToBox(box)))];
}
