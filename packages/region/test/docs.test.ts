// Runs the examples of the docs. A line `expression; // → value` is an assertion.
import { readFileSync } from 'node:fs';
import * as core from 'touchup/region';
import * as wx from 'touchup/wx';
import { expect, test } from 'vitest';

const MODULES = { 'touchup/region': core, 'touchup/wx': wx };

for (const page of ['README.md', 'docs/regions.md', 'docs/wx.md']) {
  const samples = [...readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  const examples = samples.filter((code) => !code.includes('canvas'));
  test.each(examples.map((code, index) => [index + 1, code]))(`${page}, example %i`, (_, code) => {
    expect.assertions(Math.max(1, code.split('→').length - 1));
    const body = code
      .replace(/^import (.*) from (.*);$/gm, 'const $1 = modules[$2];')
      .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
    new Function('modules', 'expect', 'Region', `{ ${body} }`)(MODULES, expect, core.Region);
  });
}
