// What an editor asks of a scene, on shapes that have one parent.
import { Scene, type SceneItem } from 'touchup';
import { seededRandom } from '../../scripts/random.ts';
import { addCanvas, type Contender, scheduled } from './contenders.ts';
import { SCREEN, type World } from './worlds.ts';

/** A step makes so many, as one is quicker than the clock. */
const QUERIES = 100;

type Step = (scene: Scene, parent: SceneItem, random: () => number) => void;

const repeated =
  (step: Step): Step =>
  (...args) => {
    for (let i = 0; i < QUERIES; i++) step(...args);
  };

const STEPS = {
  itemsAt: repeated((scene, _, random) => scene.itemsAt(random() * SCREEN.width, random() * SCREEN.height)),
  scale: (_, parent, random) => parent.update({ scale: 1 + random() / 100 }),
  opacity: (_, parent, random) => parent.update({ opacity: 0.5 + random() / 4 }),
  fades(_, parent, random) {
    for (const child of parent.children.slice(0, 100)) child.opacity = 0.5 + random() / 4;
  },
} satisfies Record<string, Step>;

export type EditName = keyof typeof STEPS;

export function editing({ shapes }: World, name: EditName): Contender {
  const scene = new Scene(addCanvas(1), { size: SCREEN, pixelRatio: 1 });
  const parent = scene.add({});
  for (const shape of shapes) parent.add({ x: shape.x, y: shape.y, draw: (ctx) => shape.draw(ctx, 0, 0) });
  const random = seededRandom(1);
  return scheduled(scene.scheduler, () => STEPS[name](scene, parent, random));
}
