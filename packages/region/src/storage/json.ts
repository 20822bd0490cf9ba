import { checkChoice, checkInteger, checkObject, MAX_COORDINATE, wrongType, wrongValue } from '../check.ts';
import { type Bands, BOTTOM, bandsEnd, FIRST_BAND, NEXT, TOP } from './bands.ts';
import { builder } from './builder.ts';

/** The stored form of a region. */
export interface RegionJSON {
  /** Every later release reads this version. */
  version: 1;
  /** From top to bottom. Each is `[top, bottom, left, right, left, right, …]`. */
  bands: number[][];
}

export function bandsToJSON(bands: Bands): RegionJSON {
  const rows: number[][] = [];
  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    rows.push([bands[band + TOP], bands[band + BOTTOM], ...bands.subarray(bands[band], bands[band + NEXT])]);
  }
  return { version: 1, bands: rows };
}

export function bandsFromJSON(value: unknown): Bands {
  const { version, bands } = checkObject('Region JSON', value) as Record<string, unknown>;
  checkChoice('Region JSON version', version, [1]);
  if (!Array.isArray(bands)) throw wrongType('Region JSON bands', 'an array', bands);
  let lowestTop = -MAX_COORDINATE;
  const rows = Array.from(bands, (row, index) => {
    const checked = checkBand(`Region JSON bands[${index}]`, row, lowestTop);
    lowestTop = checked[1];
    return checked;
  });
  builder.begin();
  for (const row of rows) {
    for (let i = 2; i < row.length; i += 2) builder.addSpan(row[i], row[i + 1]);
    builder.endBand(row[0], row[1]);
  }
  return builder.finish();
}

function checkBand(name: string, row: unknown, lowestTop: number): number[] {
  if (!Array.isArray(row)) throw wrongType(name, 'an array', row);
  if (row.length < 4 || row.length % 2) throw wrongValue(`${name}.length`, 'even and at least 4', row.length);
  return Array.from(row, (value, i) => {
    const min = i === 0 ? lowestTop : i === 2 ? -MAX_COORDINATE : row[i - 1] + 1;
    return checkInteger(`${name}[${i}]`, value, min, MAX_COORDINATE);
  });
}
