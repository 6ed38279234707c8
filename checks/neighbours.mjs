// The packed package beside real frameworks, and beside a release whose state has another layout.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { createProject, lend, root, run } from './project.mjs';

/** The last release that kept the state itself on an emitter. */
const OLDER_LAYOUT = '8400425';

export function checkNeighbours({ umbrella }) {
  const project = createProject('neighbours', umbrella);
  lend(project, '@abraham', '@nestjs', 'esbuild', 'mobx', 'pixi.js', 'valtio');
  cpSync(join(root, 'checks/neighbours'), project, { recursive: true });

  for (const file of readdirSync(join(root, 'checks/neighbours'))) {
    if (file === 'hook-cases.cjs') continue;
    test(`${file} finds nothing amiss`, () => {
      assert.equal(run(project, process.execPath, file), 'ok');
    });
  }

  test('the utilities work between copies with different layouts', () => {
    const source = join(project, 'older');
    mkdirSync(source);
    run(root, 'git', 'archive', '--output', join(source, 'source.tar'), OLDER_LAYOUT);
    run(source, 'tar', '-xf', 'source.tar');
    buildSync({
      stdin: {
        contents: "export * from './packages/core/src'; export * from './packages/utils/src';",
        resolveDir: source,
      },
      bundle: true,
      format: 'esm',
      outfile: join(project, 'older.mjs'),
    });
    assert.equal(run(project, process.execPath, 'two-layouts.mjs'), 'ok');
  });
}
