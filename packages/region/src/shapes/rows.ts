/** The first pixel whose centre is at or past `position`. */
export function firstCentreFrom(position: number): number {
  return Math.ceil(position - 0.5);
}

/**
 * The first row after `y` at which a monotonic function has another value, or `end`. It gallops and then
 * bisects, so a shape costs what its bands cost, however tall they are.
 */
export function nextChange(valueAt: (y: number) => number, y: number, end: number): number {
  const value = valueAt(y);
  let same = y;
  let step = 1;
  while (same + step < end && valueAt(same + step) === value) {
    same += step;
    step *= 2;
  }
  let changed = Math.min(same + step, end);
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2);
    if (valueAt(middle) === value) same = middle;
    else changed = middle;
  }
  return changed;
}

/** Cuts the rows from `top` to `bottom` of a shape with two monotonic sides into boxes. */
export function forEachStep(
  top: number,
  bottom: number,
  leftAt: (y: number) => number,
  rightAt: (y: number) => number,
  visit: (left: number, top: number, right: number, bottom: number) => void,
): void {
  for (let y = top; y < bottom; ) {
    const next = nextChange(rightAt, y, nextChange(leftAt, y, bottom));
    visit(leftAt(y), y, rightAt(y), next);
    y = next;
  }
}
