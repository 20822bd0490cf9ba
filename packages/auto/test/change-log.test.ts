import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../region/test/model.ts';
import { ChangeLog } from '../src/resources/change-log.ts';

const rectsOf = (version, count) =>
  Array.from({ length: count }, (_, y) => ({ x: version, y, width: 1, height: 1 }));

test('it tells all that has changed since a version, or that it has forgotten', () => {
  const histories = fc.array(fc.oneof(fc.nat(3), fc.nat(1500)), { maxLength: 12 });
  check(
    fc.property(histories, (counts) => {
      const log = new ChangeLog();
      const changes = counts.map((count, version) => rectsOf(version, count));
      for (const rects of changes) log.add(rects);
      expect(log.version).toBe(changes.length);
      expect(log.since(log.version)).toEqual([]);
      for (const version of changes.keys()) {
        const told = log
          .since(version)
          ?.map(({ x }) => x)
          .join();
        const all = changes
          .slice(version)
          .flat()
          .map(({ x }) => x)
          .join();
        expect(changes.flat().length < 4000 ? [all] : [all, undefined]).toContain(told);
      }
    }),
    60,
  );
});

test('a long run of changes is forgotten from its old end', () => {
  const log = new ChangeLog();
  for (let version = 0; version < 10_000; version++) log.add(rectsOf(version, 1));
  expect(log.since(0)).toBeUndefined();
  expect(log.since(9500)).toHaveLength(500);
});
