// Native pixman, the oracle of the region tests and the peer of the region benchmark.
import koffi from 'koffi';
import type { Rect } from 'touchup/region';

const LIBRARY_NAMES = ['libpixman-1.so.0', 'libpixman-1.0.dylib', '/opt/homebrew/lib/libpixman-1.0.dylib'];
/** A pixman_region32_t: four 32-bit extents and a pointer. */
const REGION_BYTES = 24;

export type NativeRegion = Buffer;
type Operation = (a: NativeRegion, b: NativeRegion) => NativeRegion;

export interface Pixman {
  fromBoxes(boxes: Int32Array): NativeRegion;
  union: Operation;
  intersect: Operation;
  subtract: Operation;
  rectsOf(region: NativeRegion): Rect[];
  free(region: NativeRegion): void;
}

export function toBoxes(rects: Rect[]): Int32Array {
  return Int32Array.from(rects.flatMap(({ x, y, width, height }) => [x, y, x + width, y + height]));
}

/** Undefined where the library is not installed. */
export function loadPixman(): Pixman | undefined {
  for (const name of LIBRARY_NAMES) {
    try {
      return bind(koffi.load(name));
    } catch {
      // Try the next name.
    }
  }
  return undefined;
}

function bind(library: ReturnType<typeof koffi.load>): Pixman {
  const init = library.func('void pixman_region32_init(void *region)');
  const initRects = library.func('int pixman_region32_init_rects(void *region, void *boxes, int count)');
  const rectangles = library.func('void *pixman_region32_rectangles(void *region, void *count)');

  function operation(name: string): Operation {
    const native = library.func(`int pixman_region32_${name}(void *result, void *a, void *b)`);
    return (a, b) => {
      const result = Buffer.allocUnsafe(REGION_BYTES);
      init(result);
      native(result, a, b);
      return result;
    };
  }

  return {
    fromBoxes(boxes) {
      const region = Buffer.allocUnsafe(REGION_BYTES);
      initRects(region, boxes, boxes.length / 4);
      return region;
    },
    union: operation('union'),
    intersect: operation('intersect'),
    subtract: operation('subtract'),
    rectsOf(region) {
      const count = Buffer.alloc(4);
      const pointer = rectangles(region, count);
      const length = count.readInt32LE();
      const boxes: Int32Array = length ? koffi.decode(pointer, 'int32_t', length * 4) : new Int32Array();
      return Array.from({ length }, (_, i) => {
        const [x, y, right, bottom] = boxes.slice(i * 4, i * 4 + 4);
        return { x, y, width: right - x, height: bottom - y };
      });
    },
    free: library.func('void pixman_region32_fini(void *region)'),
  };
}
