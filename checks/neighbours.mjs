// The packed package beside real frameworks, and beside the earlier releases.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { checkOut, createProject, lend, RELEASES, root, run } from './project.mjs';

/** Bundles core and utils as they were at a commit. */
function bundleRelease(project, commit) {
  buildSync({
    stdin: {
      contents: "export * from './packages/core/src'; export * from './packages/utils/src';",
      resolveDir: checkOut(project, commit),
    },
    bundle: true,
    format: 'esm',
    outfile: join(project, `${commit}.mjs`),
  });
  return `./${commit}.mjs`;
}

export function checkNeighbours({ umbrella }) {
  const project = createProject('neighbours', umbrella);
  lend(project, '@abraham', '@nestjs', '@preact', 'mobx', 'pixi.js', 'svelte', 'valtio', 'vue');
  lend(project, 'axios', 'express', 'immutable', 'openai', 'sql.js', 'stripe', 'zone.js');
  lend(project, '@babel', 'esbuild', 'istanbul-lib-instrument', 'terser', 'typescript');
  lend(project, 'backbone', 'fastify', 'ioredis', 'lit', 'socket.io', 'socket.io-client');
  lend(project, 'emittery', 'eventemitter2', 'eventemitter3', 'jquery', 'jsdom', 'mitt');
  lend(project, 'nanoevents', 'three', 'tseep', 'wolfy87-eventemitter');
  cpSync(join(root, 'checks/neighbours'), project, { recursive: true });

  for (const file of readdirSync(join(root, 'checks/neighbours'))) {
    if (file === 'hook-cases.cjs' || file === 'support') continue;
    test(`${file} finds nothing amiss`, () => {
      assert.equal(run(project, process.execPath, file), 'ok');
    });
  }

  test('beside the releases', async (context) => {
    const modules = RELEASES.map((commit) => bundleRelease(project, commit));
    const expectOk = (...args) => assert.equal(run(project, process.execPath, ...args), 'ok');
    for (const commit of RELEASES)
      await context.test(`the utilities work with ${commit}`, () =>
        expectOk('two-layouts.mjs', `./${commit}.mjs`),
      );
    await context.test('1,500 generated hooks keep what a release had right', () =>
      expectOk('generated-hooks.mjs', '1500', ...modules),
    );
  });
}
