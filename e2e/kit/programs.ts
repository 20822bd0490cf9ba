// Random canvas programs, as lists of [name, ...arguments] so that a failure can be printed.
import { RASTERISER } from './cases.ts';

function sprite() {
  const ctx = Object.assign(document.createElement('canvas'), { width: 12, height: 9 }).getContext('2d');
  ctx.fillStyle = 'orange';
  ctx.fillRect(0, 0, 12, 9);
  ctx.fillStyle = 'blue';
  ctx.fillRect(2, 2, 5, 4);
  return ctx.canvas;
}

function texture(isGradient) {
  const ctx = sprite().getContext('2d');
  if (!isGradient) return ctx.createPattern(ctx.canvas, 'repeat');
  const gradient = ctx.createLinearGradient(-30, 0, 30, 9);
  gradient.addColorStop(0, '#f008');
  gradient.addColorStop(1, 'green');
  return gradient;
}

export function randomProgram({ range, whole, chance, pick, color }, reach = 40) {
  const at = () => (chance(0.3) ? whole(-2, 2) * (reach / 4) : range(-reach, reach));
  const point = () => [at(), at()];
  const angle = () => (chance(0.4) ? whole(-4, 4) * (Math.PI / 2) : range(-7, 7));
  const radius = () => (chance(0.05) ? 0 : range(0, reach * 0.7));
  const text = () => [
    pick(['fjÅ', 'Wavy', 'ǺgÇ_', 'j', ' ', 'أبج', 'of أبج 12 f']),
    ...point(),
    ...(chance(0.2) ? [range(1, 60)] : []),
  ];
  const states = [
    () => ['lineWidth', pick([0.1, 1, range(0, 12), range(0, 12), -1])],
    () => ['lineCap', pick(['butt', 'round', 'square'])],
    () => ['lineJoin', pick(['miter', 'round', 'bevel'])],
    () => ['miterLimit', range(1, 14)],
    () => ['setLineDash', [range(1, 9), range(1, 9)]],
    () => [pick(['fillStyle', 'strokeStyle']), chance(0.1) ? 'no colour' : color()],
    () => [pick(['fillStyle', 'strokeStyle']), texture(chance(0.5))],
    () => ['globalAlpha', range(0.4, 1)],
    () => ['globalCompositeOperation', pick(['multiply', 'xor', 'lighter', 'destination-over'])],
    () => [
      'font',
      `${pick(['', 'italic', 'bold'])} ${range(6, reach).toFixed(1)}px ${pick(['serif', 'sans-serif', 'monospace'])}`,
    ],
    () => ['textAlign', pick(['left', 'center', 'right', 'end'])],
    () => ['textBaseline', pick(['top', 'middle', 'bottom', 'hanging'])],
    () => ['direction', 'rtl'],
    () => ['letterSpacing', `${whole(-2, 5)}px`],
    () => ['shadowColor', 'black'],
    () => ['shadowColor', color()],
    () => ['shadowBlur', range(0, 10)],
    () => [pick(['shadowOffsetX', 'shadowOffsetY']), range(-20, 20)],
    () => [
      'filter',
      pick([
        `blur(${range(0, 4).toFixed(2)}px)`,
        `drop-shadow(${whole(-9, 9)}px 5px ${whole(0, 4)}px rgb(0, 0, 0))`,
        'invert(1) drop-shadow(red -4px 0)',
        'none',
      ]),
    ],
    () => ['translate', at() / 2, at() / 2],
    () => ['rotate', angle()],
    () => ['scale', range(0.4, 1.7) * pick([1, 1, -1]), range(0.4, 1.7)],
    () => ['transform', 1, range(-0.6, 0.6), range(-0.6, 0.6), 1, 0, 0],
    () => [pick(['save', 'restore'])],
  ];
  const pieces = [
    () => ['moveTo', ...point()],
    () => ['lineTo', ...point()],
    () => ['lineTo', ...point()],
    () => ['lineTo', chance(0.2) ? NaN : String(at()), at()],
    () => ['quadraticCurveTo', ...point(), ...point()],
    () => ['bezierCurveTo', ...point(), ...point(), ...point()],
    () => ['arc', ...point(), radius(), angle(), angle(), chance(0.5)],
    () => ['arcTo', ...point(), ...point(), radius() / 3],
    () => ['ellipse', ...point(), radius(), radius(), angle(), angle(), angle(), chance(0.5)],
    () => ['rect', ...point(), ...point()],
    () => ['roundRect', ...point(), ...point(), chance(0.5) ? radius() : [0, radius()]],
    () => ['closePath'],
  ];
  const some = (makers, min, max) => Array.from({ length: whole(min, max) }, () => pick(makers)());
  const path = () => [
    ...(chance(0.8) ? [['beginPath']] : []),
    ...(chance(0.6) ? [['moveTo', ...point()]] : []),
    ...some(pieces, 1, 4),
    ...some(states, 0, 1),
    ...some(pieces, 0, 2),
  ];
  const drawings = [
    () => [...path(), ['fill', pick(['nonzero', 'evenodd'])]],
    () => [['lineWidth', range(1, 10)], ...path(), ['stroke']],
    () => [...path(), ['stroke']],
    () => [...path(), ['clip'], ['fillRect', ...point(), 99, 99]],
    () => [[pick(['fillRect', 'strokeRect', 'clearRect']), ...point(), ...point()]],
    () => [[pick(['fillText', 'strokeText']), ...text()]],
    () => [
      [
        'drawImage',
        sprite(),
        ...pick([point(), [...point(), ...point()], [1, 1, 8, 6, ...point(), ...point()]]),
      ],
    ],
  ];
  const shadow = () =>
    chance(0.15)
      ? [
          ['shadowColor', 'black'],
          ['shadowOffsetY', range(-15, 15)],
        ]
      : [];
  return Array.from({ length: whole(1, 2) }, () => [
    ...shadow(),
    ...some(states, 0, 6),
    ...pick(drawings)(),
  ]).flat();
}

/**
 * Chromium's GPU path decides anew whether to multisample after each filter, and after each shadow that needs a layer.
 * A part of a picture cannot follow that, so there only a program without those is held to the exact promise.
 */
function withoutLayers(program) {
  const needsLayer = ([name, value]) =>
    /^(drawImage|globalComp)/.test(name) || (name.endsWith('Style') && typeof value === 'object');
  const dropped = program.some(needsLayer) ? /^(filter|shadowColor)$/ : /^filter$/;
  return program.filter(([name]) => !dropped.test(name));
}

export const exactProgram = (...args) =>
  RASTERISER === 'gpu' ? withoutLayers(randomProgram(...args)) : randomProgram(...args);

/** Asks the prototype, since a scene notices when drawing code reads a style. */
const isMethod = (name) => Object.getOwnPropertyDescriptor(CanvasRenderingContext2D.prototype, name)?.value;

/** With `isTidy`, spare restores are skipped and open saves closed, as a hand-written full repaint needs. */
export function runProgram(program, ctx, isTidy = false) {
  let depth = 0;
  for (const [name, ...args] of program) {
    if (isTidy && name === 'restore' && depth === 0) continue;
    depth += { save: 1, restore: -1 }[name] ?? 0;
    if (isMethod(name)) ctx[name](...args);
    else ctx[name] = args[0];
  }
  while (isTidy && depth-- > 0) ctx.restore();
}
