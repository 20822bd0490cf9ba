// The saved drawing. Version 1 is one record under "drawing", and one for each tile under "tile/<layer id>/<key>".
import { Region } from 'touchup';
import { checkSize, type Drawing, type Layer } from './drawing.ts';
import { createTile, TILE_BYTES, type Tile } from './surface.ts';

const FORMAT_VERSION = 1;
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
}

export const recordKey = (layerId: string, tileKey: number): string => `tile/${layerId}/${tileKey}`;

export function encodeDrawing({ width, height, activeId, layers }: Drawing, saveId: string): SavedDrawing {
  const saved = layers.map(({ surface, ...layer }) => ({ ...layer, tileKeys: [...surface.keys()] }));
  return { version: FORMAT_VERSION, saveId, width, height, activeId, layers: saved };
}

/** All of its RGBA bytes, or just four if it has one colour. */
export function encodeTile({ data }: Tile): Uint8ClampedArray {
  const words = new Int32Array(data.buffer);
  for (let i = 1; i < words.length; i++) if (words[i] !== words[0]) return data;
  return data.slice(0, 4);
}

export function decodeDrawing(records: Map<unknown, unknown>): Drawing {
  const { version, width, height, activeId, layers } = records.get(DRAWING_KEY) as SavedDrawing;
  if (version !== FORMAT_VERSION)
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

  const decoded = layers.map(({ tileKeys, ...layer }) => ({
    ...layer,
    surface: new Map(tileKeys.map((key) => [key, decodeTile(recordKey(layer.id, key))])),
  }));
  return { width, height, activeId, layers: decoded, selection: Region.empty, floating: undefined };
}
