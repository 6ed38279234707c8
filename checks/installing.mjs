import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { linksIn } from '../scripts/fences.cjs';
import { createEmptyProject, createProject, root, run, tool } from './project.mjs';

const GIT_URL = `git+${pathToFileURL(root)}`;

/** The commands of docs/runtimes.md, each as a function of the project and what to install. */
const installers = {
  'this npm': (folder, source) => run(folder, 'npm', 'install', '--allow-git=root', source),
  'npm 12': (folder, source) => {
    const npm = [tool('node-26/bin/node'), tool('npm-12/bin/npm-cli.js')];
    run(folder, ...npm, 'install', '--allow-git=root', source);
  },
  pnpm: (folder, source) => {
    if (source === GIT_URL) {
      const allowBuilds = `allowBuilds:\n  "eventable-kit@${source}": true\n`;
      writeFileSync(join(folder, 'pnpm-workspace.yaml'), allowBuilds);
    }
    run(folder, tool('.bin/pnpm'), 'add', source);
  },
};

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

  for (const [installer, install] of Object.entries(installers)) {
    for (const [form, source] of Object.entries({ tarball: umbrella, 'git URL': GIT_URL })) {
      test(`${installer} installs the ${form}`, () => {
        const folder = createEmptyProject(`${installer} ${form}`.replaceAll(' ', '-'));
        install(folder, source);
        assert.equal(run(folder, process.execPath, 'tour.mjs'), 'ok');
      });
    }
  }

  test('each link of the packed README and manual leads to a packed file', () => {
    const folder = join(project, 'node_modules/eventable-kit');
    const pages = ['README.md', ...readdirSync(join(folder, 'docs')).map((file) => `docs/${file}`)];
    // The page on the architecture links to the source, which only a clone has.
    const links = pages
      .filter((page) => page.endsWith('.md') && page !== 'docs/architecture.md')
      .flatMap((page) =>
        linksIn(readFileSync(join(folder, page), 'utf8')).map((link) =>
          join(folder, dirname(page), link),
        ),
      );
    assert.ok(links.length > 50);
    assert.deepEqual(
      links.filter((link) => !existsSync(link)),
      [],
    );
  });

  test('the workspace packages install, and work with a second copy', () => {
    const folder = createProject('two-copies', umbrella, ...workspaces);
    assert.equal(run(folder, process.execPath, 'two-copies.mjs'), 'ok');
  });
}
