import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { expect, test } from 'vitest';

const PACKAGES = new URL('../../', import.meta.url);

/** In a package, each may import only from itself and from those before it. */
const LAYERS = {
  auto: [
    'types.ts',
    'policy',
    'resources',
    'checkpoint',
    'display-list',
    'pan',
    'replay',
    'context',
    'accelerator.ts',
    'hooks',
    'accelerate.ts',
    'index.ts',
    'script.ts',
  ],
  scene: [
    'types.ts',
    'tree',
    'geometry',
    'placement',
    'draw',
    'layers',
    'damage',
    'hit',
    'item.ts',
    'scene.ts',
    'index.ts',
  ],
};

/** The source files of all packages, each with those that it imports, types included. */
function readImports() {
  const packages = readdirSync(PACKAGES, { withFileTypes: true }).filter((each) => each.isDirectory());
  const files = packages.flatMap(({ name }) =>
    readdirSync(new URL(`${name}/src`, PACKAGES), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `${name}/src/${file.replaceAll('\\', '/')}`),
  );
  function importsOf(file) {
    const names = readFileSync(new URL(file, PACKAGES), 'utf8').matchAll(/(?:from |import\(?\s*)'([^']+)'/g);
    return [...names].flatMap(([, name]) => {
      const [, sibling, entry = 'index'] = name.match(/^@touchup\/(\w+)(?:\/(\w+))?$/) ?? [];
      if (sibling) return [`${sibling}/src/${entry}.ts`];
      return name.startsWith('.') ? [join(dirname(file), name)] : [];
    });
  }
  return new Map(files.map((file) => [file, importsOf(file)]));
}

/** The first circle that is found, from a file back to itself. */
function findCircle(imports) {
  const cleared = new Set();
  function visit(file, way) {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const circle = firstCircleOf(imports.get(file) ?? [], [...way, file]);
    cleared.add(file);
    return circle;
  }
  const firstCircleOf = (files, way) => files.reduce((found, file) => found ?? visit(file, way), undefined);
  return firstCircleOf([...imports.keys()], []);
}

const imports = readImports();

test('no files of any package import each other in a circle', () => {
  expect(findCircle(imports)).toBeUndefined();
});

test('a circle would be found', () => {
  const tangled = new Map(imports).set('auto/src/policy/reasons.ts', ['auto/src/accelerate.ts']);
  expect(findCircle(tangled)).toContain('auto/src/policy/reasons.ts');
});

test.each(Object.keys(LAYERS))('each layer of %s imports only from those before it', (name) => {
  const layerOf = (file) => LAYERS[name].indexOf(file.split('/')[2]);
  const isOwn = (file) => file.startsWith(`${name}/`);
  const files = [...imports.keys()].filter(isOwn);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    imports
      .get(file)
      .filter((other) => isOwn(other) && layerOf(other) > layerOf(file))
      .map((other) => `${file} imports ${other}`),
  );
  expect(upward).toEqual([]);
});
