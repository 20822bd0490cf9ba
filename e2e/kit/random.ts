import { seededRandom } from '../../scripts/random.ts';

export function seeded(seed) {
  const next = seededRandom(seed);
  const range = (min, max) => min + next() * (max - min);
  return {
    range,
    whole: (min, max) => Math.floor(range(min, max + 1)),
    chance: (odds) => next() < odds,
    pick: (choices) => choices[Math.floor(next() * choices.length)],
    color: () => `hsl(${Math.floor(next() * 360)} 70% 45% / ${next() < 0.5 ? 1 : 0.6})`,
  };
}
