// The paint app as plain arrays and loops: no tiles, regions or patches. Undo is a copy of everything.
// A colour is premultiplied RGBA, and a mask is a Set of pixel indices.

const CLEAR = [0, 0, 0, 0];
const distance = (a, b) => Math.max(...a.map((channel, i) => Math.abs(channel - b[i])));
const over = (top, below) => top.map((channel, i) => channel + below[i] * (1 - top[3] / 255));
const inkOf = (color, alpha) => [...color, 255].map((channel) => channel * alpha);

export class PixelModel {
  history = { undo: [], redo: [] };

  constructor(width, height) {
    Object.assign(this, { width, height });
    this.all = Array.from({ length: width * height }, (_, pixel) => pixel);
    const layers = [this.all.map(() => [255, 255, 255, 255]), this.all.map(() => CLEAR)];
    // The selection is a list of [x, y], as it may leave the drawing. So are the floating pixels, with their colours.
    this.state = { layers, active: 1, selection: [], floating: undefined };
  }

  get layer() {
    return this.state.layers[this.state.active];
  }

  set layer(pixels) {
    this.state = { ...this.state, layers: this.state.layers.with(this.state.active, pixels) };
  }

  set(changes) {
    this.state = { ...this.state, ...changes };
  }

  pointOf = (pixel) => [pixel % this.width, Math.floor(pixel / this.width)];
  pixelOf = ([x, y]) => y * this.width + x;
  isOn = ([x, y]) => x >= 0 && y >= 0 && x < this.width && y < this.height;

  around(pixel, steps) {
    const [x, y] = this.pointOf(pixel);
    const points = steps.map(([dx, dy]) => [x + dx, y + dy]);
    return points.filter(this.isOn).map(this.pixelOf);
  }

  anchor() {
    this.set({ floating: undefined, selection: this.state.selection.filter(this.isOn) });
  }

  paintable() {
    const { selection } = this.state;
    return new Set(selection.length > 0 ? selection.map(this.pixelOf) : this.all);
  }

  repaint(colorOf) {
    this.anchor();
    const allowed = this.paintable();
    this.layer = this.layer.map((color, pixel) => (allowed.has(pixel) ? colorOf(color, pixel) : color));
  }

  /** Without a colour it erases. */
  dab([centreX, centreY], { size, opacity }, color) {
    this.repaint((below, pixel) => {
      const [x, y] = this.pointOf(pixel);
      const coverage = Math.max(0, Math.min(1, size / 2 + 0.5 - Math.hypot(x - centreX, y - centreY)));
      const alpha = opacity * coverage;
      return color ? over(inkOf(color, alpha), below) : below.map((channel) => channel * (1 - alpha));
    });
  }

  /** `straight` is the layer with its colours not premultiplied, as the tolerance is for those. */
  similar(point, tolerance, straight) {
    const seed = straight[this.pixelOf(point)];
    const isLike = (color) =>
      (color[3] && seed[3] ? distance(color, seed) : Math.abs(color[3] - seed[3])) <= tolerance;
    const found = new Set([this.pixelOf(point)]);
    for (const pixel of found) {
      for (const next of this.around(pixel, [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ]))
        if (isLike(straight[next])) found.add(next);
    }
    return found;
  }

  fill(point, area, { color, opacity }) {
    const { layer } = this;
    const backdrop = layer[this.pixelOf(point)];
    const filled = over(inkOf(color, opacity), backdrop);
    const away = (each) => distance(each, backdrop);
    const square = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy]));
    this.repaint((below, pixel) => {
      const near = this.around(pixel, square);
      const outside = near.filter((each) => !area.has(each)).map((each) => layer[each]);
      if (outside.length === near.length) return below;
      const outline = outside.reduce((best, each) => (away(each) > away(best) ? each : best), backdrop);
      const share = away(below) / away(outline);
      const mix = backdrop.map((channel, i) => channel + (outline[i] - channel) * share);
      if (share > 0 && share < 1 && distance(below, mix) <= 6)
        return below.map((channel, i) => channel + (filled[i] - backdrop[i]) * (1 - share));
      return area.has(pixel) ? over(inkOf(color, opacity), below) : below;
    });
  }

  select(pixels, combine) {
    this.anchor();
    const [old, added] = [new Set(this.state.selection.map(this.pixelOf)), new Set(pixels)];
    const isIn = {
      replace: (pixel) => added.has(pixel),
      union: (pixel) => old.has(pixel) || added.has(pixel),
      subtract: (pixel) => old.has(pixel) && !added.has(pixel),
    }[combine];
    this.set({ selection: this.all.filter(isIn).map(this.pointOf) });
  }

  get floatsHere() {
    return this.state.floating?.layer === this.state.active;
  }

  move(dx, dy) {
    if (!this.floatsHere) {
      this.anchor();
      const lifted = this.paintable();
      const under = this.layer.map((color, pixel) => (lifted.has(pixel) ? CLEAR : color));
      const pixels = [...lifted].map((pixel) => [...this.pointOf(pixel), this.layer[pixel]]);
      this.set({ floating: { layer: this.state.active, under, pixels } });
    }
    const shifted = (points) => points.map(([x, y, ...rest]) => [x + dx, y + dy, ...rest]);
    const { floating, selection } = this.state;
    this.set({ floating: { ...floating, pixels: shifted(floating.pixels) }, selection: shifted(selection) });
    const shown = [...floating.under];
    for (const each of this.state.floating.pixels.filter(this.isOn))
      shown[this.pixelOf(each)] = over(each[2], shown[this.pixelOf(each)]);
    this.layer = shown;
  }

  deleteSelection() {
    const { floating, selection } = this.state;
    if (selection.length === 0 && !this.floatsHere) return;
    if (this.floatsHere) {
      this.layer = floating.under;
      this.set({ selection: [] });
    } else if (selection.some(this.isOn)) this.repaint(() => CLEAR);
    this.anchor();
  }

  /** Makes what has happened since `before` an undo step, if anything has. */
  commit(before) {
    const [a, b] = [before, this.state].map(({ layers, selection }) => `${layers}|${selection}`);
    if (a === b && before.floating === this.state.floating) return;
    this.history = { undo: [...this.history.undo, before], redo: [] };
  }

  travel(direction) {
    const state = this.history[direction].pop();
    if (!state) return;
    this.history[direction === 'undo' ? 'redo' : 'undo'].push(this.state);
    this.state = state;
  }

  reload() {
    if (!this.state.floating) this.set({ selection: [] });
    this.history = { undo: [], redo: [] };
  }
}
