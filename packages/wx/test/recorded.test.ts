// Call sequences recorded from wxPython 4.2.0 on wxWidgets 3.2.2 (GTK 3).
import { expect, test } from 'vitest';
import { ODDEVEN_RULE, Region, WINDING_RULE } from '../src/index.ts';
import cases from './samples/wx-cases.json' with { type: 'json' };

const toPoint = ([x, y]) => ({ x, y });
const toRect = ([x, y, width, height]) => ({ x, y, width, height });

function argumentsOf({ kind, rect, points, winding, grey, key, tolerance }) {
  if (kind === 'null') return [];
  if (kind === 'rect') return rect;
  if (kind === 'corners') return points.map(toPoint);
  if (kind === 'polygon') return [points.map(toPoint), winding ? WINDING_RULE : ODDEVEN_RULE];
  const data = Uint8Array.from(grey.flat().flatMap((value) => [value, value, value, 255]));
  return [{ data, width: grey[0].length, height: grey.length }, [key, key, key], tolerance];
}

function expectState(region, { ok, rects, box, probe, containsPoint, containsRect }) {
  expect([region.IsOk(), region.IsEmpty(), [...region], region.GetBox(), region.Box]).toEqual([
    ok,
    rects.length === 0,
    rects.map(toRect),
    toRect(box),
    toRect(box),
  ]);
  expect([region.Contains(probe[0], probe[1]), region.Contains(toPoint(probe))]).toEqual([
    containsPoint,
    containsPoint,
  ]);
  expect([region.Contains(...probe), region.Contains(toRect(probe))]).toEqual([containsRect, containsRect]);
}

/** Every way to spell a step's arguments. */
function spellings({ call, by, with: operand }) {
  if (call === 'Clear') return [[]];
  if (call === 'Offset') return [by, [toPoint(by)]];
  const asRegion = [new Region(...argumentsOf(operand))];
  if (operand.kind === 'rect') return [asRegion, operand.rect, [toRect(operand.rect)]];
  return operand.kind === 'bitmap' && call === 'Union' ? [asRegion, argumentsOf(operand)] : [asRegion];
}

test.each(cases.map((sequence, index) => [index, sequence]))('sequence %i', (_, { start, then, steps }) => {
  const region = new Region(...argumentsOf(start));
  expectState(region, then);
  for (const step of steps) {
    const before = new Region(region);
    for (const args of spellings(step)) {
      expect(region.Assign(before)[step.call](...args)).toBe(step.returns);
      expectState(region, step.then);
    }
  }
});
