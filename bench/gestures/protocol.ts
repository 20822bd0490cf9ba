// What the suite and its page agree on.

export const WINDOW = { width: 1280, height: 800 };
export const STEPS = 60;

export const TITLES = {
  scroll: 'Scroll a sheet under a dialog',
  dragDialog: 'Drag the dialog, which has a shadow',
  fade: 'Fade the dialog',
  drag: 'Drag a group of 120 cards over a graph',
  dragEach: 'Move them one by one, with wires that follow',
  band: 'Draw a rubber band over the graph',
  pan: 'Pan the graph by whole pixels',
  trackpad: 'Pan it as a trackpad does',
  zoom: 'Zoom it',
  panePan: 'Pan it in a pane under a toolbar',
  paneZoom: 'Zoom it there',
  cheapPan: 'Pan a board of 60 plain tiles',
};

export type GestureName = keyof typeof TITLES;
/** `idle` draws one dot a step, which is what any frame costs. */
export type PlayerName = 'idle' | 'plain' | 'scene' | 'konva' | 'leafer';
