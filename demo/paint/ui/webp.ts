// Browsers turn JPEG and PNG images by their EXIF orientation, but not all of them turn WebP.
import type { Size } from 'touchup';

const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** The file without its EXIF chunk, so that no browser turns it, and the orientation that the chunk had. */
export async function splitOrientation(file: Blob): Promise<{ image: Blob; orientation: number }> {
  const read = (start: number, length: number): Promise<ArrayBuffer> =>
    file.slice(start, start + length).arrayBuffer();
  const isWebp = (await file.slice(8, 16).text()) === 'WEBPVP8X';
  // A still image has at most five chunks before this one.
  for (let at = 12, chunk = 0; isWebp && chunk < 8 && at + 8 <= file.size; chunk++) {
    const length = new DataView(await read(at + 4, 4)).getUint32(0, true);
    if ((await file.slice(at, at + 4).text()) === 'EXIF') {
      const image = new Blob([file.slice(0, at), 'JUNK', file.slice(at + 4)]);
      return { image, orientation: orientationIn(await read(at + 8, length)) };
    }
    at += 8 + length + (length % 2);
  }
  return { image: file, orientation: 1 };
}

function orientationIn(exif: ArrayBuffer): number {
  try {
    // Some tools put JPEG's "Exif\0\0" before the TIFF header.
    const tiff = new DataView(exif, new Uint8Array(exif)[0] === 0x45 ? 6 : 0);
    const isLittleEndian = tiff.getUint8(0) === 0x49;
    const table = tiff.getUint32(4, isLittleEndian);
    for (let i = 0, at = table + 2; i < tiff.getUint16(table, isLittleEndian); i++, at += ENTRY_BYTES) {
      if (tiff.getUint16(at, isLittleEndian) === ORIENTATION_TAG)
        return tiff.getUint16(at + 8, isLittleEndian);
    }
  } catch {
    // Damaged metadata is no reason to refuse the picture.
  }
  return 1;
}

/** The size of a stored image once it is upright, and the matrix that gets it there. */
export function upright({ width, height }: Size, orientation: number): { size: Size; matrix: DOMMatrix } {
  const byOrientation: Record<number, number[] | undefined> = {
    2: [-1, 0, 0, 1, width, 0],
    3: [-1, 0, 0, -1, width, height],
    4: [1, 0, 0, -1, 0, height],
    5: [0, 1, 1, 0, 0, 0],
    6: [0, 1, -1, 0, height, 0],
    7: [0, -1, -1, 0, height, width],
    8: [0, -1, 1, 0, 0, width],
  };
  const matrix = new DOMMatrix(byOrientation[orientation]);
  return { size: matrix.a === 0 ? { width: height, height: width } : { width, height }, matrix };
}
