// The saved drawing: one record under "drawing", and one for each tile under "tile/<layer id>/<key>". Version 2 adds
// what floats, and reads version 1 as a drawing in which nothing does.
import { Region, type RegionJSON } from 'touchup';
import { checkSize, type Drawing, type Layer } from './drawing.ts';
import { createTile, type Surface, TILE_BYTES, type Tile } from './surface.ts';

const FORMAT_VERSION = 2;
/** Takes the place of a layer's id, for the layer that floating pixels were lifted from. */
const SOURCE_ID = 'floating';
export const DRAWING_KEY = 'drawing';

export interface SavedDrawing {
  version: number;
  /** New with every save, so that a tab can tell when another one has saved. */
  saveId: string;
  width: number;
  height: number;
  activeId: string;
  /** Bottom to top. */
  layers: (Omit<Layer, 'surface'> & { tileKeys: number[] })[];
  floating?: {
    layerId: string;
    dx: number;
    dy: number;
    area: RegionJSON;
    selection: RegionJSON;
    tileKeys: number[];
  };
}

const recordKey = (layerId: string, tileKey: number): string => `tile/${layerId}/${tileKey}`;

export function encodeDrawing(
  { width, height, activeId, layers, floating, selection }: Drawing,
  saveId: string,
): SavedDrawing {
  const saved = layers.map(({ surface, ...layer }) => ({ ...layer, tileKeys: [...surface.keys()] }));
  const drawing = { version: FORMAT_VERSION, saveId, width, height, activeId, layers: saved };
  if (!floating) return drawing;
  const { source, area, ...place } = floating;
  return {
    ...drawing,
    floating: { ...place, area: area.toJSON(), selection: selection.toJSON(), tileKeys: [...source.keys()] },
  };
}

/** By the key of their record. */
export function tilesOf({ layers, floating }: Drawing): Map<string, Tile> {
  const surfaces = floating ? [...layers, { id: SOURCE_ID, surface: floating.source }] : layers;
  return new Map(
    surfaces.flatMap(({ id, surface }) => [...surface].map(([key, tile]) => [recordKey(id, key), tile])),
  );
}

/** All of its RGBA bytes, or just four if it has one colour. */
export function encodeTile({ data }: Tile): Uint8ClampedArray {
  const words = new Int32Array(data.buffer);
  for (let i = 1; i < words.length; i++) if (words[i] !== words[0]) return data;
  return data.slice(0, 4);
}

export function decodeDrawing(records: Map<unknown, unknown>): Drawing {
  const { version, width, height, activeId, layers, floating } = records.get(DRAWING_KEY) as SavedDrawing;
  if (version !== 1 && version !== FORMAT_VERSION)
    throw new Error(`Its format is version ${version}, which this page does not know.`);
  checkSize({ width, height });
  if (!(layers?.length > 0)) throw new Error('It has no layers.');
  const solidTiles = new Map<string, Tile>();

  function decodeTile(key: string): Tile {
    const bytes = records.get(key);
    if (!(bytes instanceof Uint8ClampedArray) || ![4, TILE_BYTES].includes(bytes.length)) {
      throw new Error(`Its part ${key} is missing or damaged.`);
    }
    if (bytes.length === TILE_BYTES) return createTile(bytes);
    const tile = solidTiles.get(bytes.join()) ?? createTile(bytes);
    solidTiles.set(bytes.join(), tile);
    return tile;
  }

  const decodeSurface = (id: string, keys: number[]): Surface =>
    new Map(keys.map((key) => [key, decodeTile(recordKey(id, key))]));
  const decoded = layers.map(({ tileKeys, ...layer }) => ({
    ...layer,
    surface: decodeSurface(layer.id, tileKeys),
  }));
  const drawing = { width, height, activeId, layers: decoded, selection: Region.empty, floating: undefined };
  if (!floating) return drawing;
  const { tileKeys, area, selection, ...place } = floating;
  const source = decodeSurface(SOURCE_ID, tileKeys);
  return {
    ...drawing,
    selection: Region.fromJSON(selection),
    floating: { ...place, source, area: Region.fromJSON(area) },
  };
}
