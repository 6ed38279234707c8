import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createProject, root, run, tool } from './project.mjs';

export function checkInstalling({ project, umbrella, workspaces }) {
  const runtimes = {
    ...Object.fromEntries(
      [20, 22, 24, 26].map((version) => [`Node ${version}`, [tool(`node-${version}/bin/node`)]]),
    ),
    Bun: [tool('.bin/bun')],
    Deno: [tool('.bin/deno'), 'run', '--allow-read', '--allow-env'],
  };
  cpSync(join(root, 'packages/core/test/support/node-model.cjs'), join(project, 'node-model.cjs'));

  for (const [name, command] of Object.entries(runtimes)) {
    test(`the tarball works on ${name}`, () => {
      for (const file of ['tour.mjs', 'shapes.mjs'])
        assert.equal(run(project, ...command, file), 'ok');
    });
    if (!name.startsWith('Node')) continue;
    test(`random programs behave as on the node:events of ${name}`, () => {
      assert.equal(run(project, ...command, 'model.cjs'), 'ok');
    });
  }

  test('the umbrella installs from a git URL', () => {
    const folder = createProject('from-git', `git+${pathToFileURL(root)}`);
    assert.equal(run(folder, process.execPath, 'tour.mjs'), 'ok');
  });

  test('the workspace packages install, and work with a second copy', () => {
    const folder = createProject('two-copies', umbrella, ...workspaces);
    assert.equal(run(folder, process.execPath, 'two-copies.mjs'), 'ok');
  });
}
