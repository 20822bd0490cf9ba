import type { Obstacle } from '@touchup/ink/internal';

/** Why a frame saves nothing. The texts are public. */
export const REASONS = {
  watching: 'the canvas has not been redrawn often enough yet',
  firstFrame: 'no earlier frame to compare with',
  cheapFrame: 'the frame is cheap',
  largeChange: 'too much has changed',
  largeDrawings: 'nearly all the calls reach the change',
  costly: 'following the calls costs more than it saves',
  olderPath: 'the path was begun before recording',
  longTransform: 'the transform has piled up without a restore or a setTransform',
  deepStack: 'saves have piled up without a restore',
  urgentImage: 'an image has to be drawn at once',
  noClear: 'the canvas is not cleared',
  tooManyCalls: 'too many calls in one frame',
  clipped: 'a clip outlasts the frame',
  unreadable: 'the pixels cannot be read, and the canvas was in use before',
  hiddenFont: 'a font that cannot be read back outlasts the frame',
  patched: 'the page has replaced methods of the context',
  printing: 'the page is being printed',
  lost: 'the context is lost',
  settling: 'settling',
  loneShift: 'each shift is followed by a read or a rest',
  unrecordable: (member: string): string => `${member} cannot be recorded`,
  failed: (error: unknown): string => `Touchup failed: ${(error as Error)?.message}`,
};

const OBSTACLES: Partial<Record<Obstacle, string>> = {
  'older path': REASONS.olderPath,
  'long transform': REASONS.longTransform,
  'deep stack': REASONS.deepStack,
  'urgent image': REASONS.urgentImage,
  costly: REASONS.costly,
};

export const reasonFor = (member: string, obstacle: Obstacle): string =>
  OBSTACLES[obstacle] ?? REASONS.unrecordable(member);
