// The README and the guides: their samples compile against the built package, and their links lead somewhere.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';

const guides = readdirSync('docs').filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...guides.map((name) => join('docs', name))];

/** All that a sample may use without declaring it. */
const GLOBALS = `
declare const canvas: HTMLCanvasElement;
declare const Touchup: typeof import('touchup/auto');`;

/** As an editor checks JavaScript, which has no annotations. */
const COMPILER_OPTIONS = {
  checkJs: true,
  strict: false,
  noEmit: true,
  pretty: false,
  skipLibCheck: true,
  moduleDetection: 'force',
  module: 'nodenext',
  target: 'es2023',
  types: [],
};

/**
 * A page's samples as programs, each with a file name. A sample goes on from those before it, unless it declares one of
 * their names again, or is in another language.
 */
function programsOf(page) {
  const programs = [];
  for (const [, language, code] of readFileSync(page, 'utf8').matchAll(/```(js|ts)\n(.*?)```/gs)) {
    const last = programs.at(-1);
    const taken = ['canvas', ...declaredIn(last?.code ?? '')];
    const goesOn = last?.language === language && !declaredIn(code).some((name) => taken.includes(name));
    if (goesOn) last.code += code;
    else programs.push({ language, code });
  }
  return programs.map(({ language, code }, i) => [`${basename(page, '.md')}-${i + 1}.m${language}`, code]);
}

const declaredIn = (code) =>
  [...code.matchAll(/^(?:import|const|let) ([^=]*?) (?:from|=) /gm)].flatMap(([, names]) =>
    names.match(/\w+/g),
  );

test('the samples compile, and a wrong one would not', () => {
  // Inside `e2e`, the name `touchup` leads to the build.
  const folder = test.info().outputPath();
  const wrong = ['wrong.mjs', "import { Scene } from 'touchup'; new Scene(canvas).add({ scrolY: 1 });"];
  const programs = PAGES.flatMap(programsOf);
  const files = [...programs, wrong, ['globals.d.ts', GLOBALS]];
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  const config = { compilerOptions: COMPILER_OPTIONS, files: files.map(([name]) => name) };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const { stdout } = spawnSync('node', ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  expect(stdout.trim().split(/\n(?! )/)).toEqual([expect.stringMatching(/wrong\.mjs.*'scrolY'/s)]);
  expect(programs.length).toBeGreaterThan(10);
});

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading in it', () => {
  const links = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].map(
      ([, path, anchor]) => ({
        page,
        target: path ? join(dirname(page), path) : page,
        anchor,
      }),
    ),
  );
  const isBroken = ({ target, anchor }) =>
    !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
  expect(links.length).toBeGreaterThan(50);
});
