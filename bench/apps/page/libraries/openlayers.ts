import 'ol/ol.css';
import { Feature, Map as MapView, View } from 'ol';
import { Point, Polygon } from 'ol/geom.js';
import { Vector as Layer } from 'ol/layer.js';
import { Vector as Source } from 'ol/source.js';
import { Fill, Stroke, Style } from 'ol/style.js';
import { type App, drag, glide, grid, listOf, randomIn } from '../app.ts';

const HIGHLIGHT = new Style({
  stroke: new Stroke({ color: 'crimson', width: 2 }),
  fill: new Fill({ color: '#fc08' }),
});

function parcelAround({ x, y }: { x: number; y: number }): Polygon {
  const corners = listOf(12, (i) => {
    const [angle, radius] = [(i / 6) * Math.PI, randomIn(12, 16)];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return new Polygon([corners.concat([corners[0]])]);
}

export default function landRegister(target: HTMLElement): App {
  const parcels = grid(50, 30, { x: -750, y: -450 }, { x: 30, y: 30 }).map(parcelAround);
  const wells = listOf(500, () => new Point([randomIn(-700, 700), randomIn(-450, 450)]));
  const source = new Source({ features: [...parcels, ...wells].map((geometry) => new Feature(geometry)) });
  const map = new MapView({
    target,
    view: new View({ center: [0, 0], resolution: 1 }),
    layers: [new Layer({ source })],
  });
  let lit: Feature | undefined;
  map.on('pointermove', (event) => {
    if (event.dragging) return;
    const under = map.forEachFeatureAtPixel(event.pixel, (feature) => feature as Feature);
    if (under === lit) return;
    lit?.setStyle();
    under?.setStyle(HIGHLIGHT);
    lit = under;
  });
  return {
    interactions: {
      hover: () => glide({ x: 100, y: 100 }, { x: 1180, y: 700 }),
      pan: () => drag({ x: 600, y: 400 }, { x: 720, y: 460 }),
    },
  };
}
