// A new user's first programs, in a fresh project that has only the set-up that the manual prints.
import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisedBy } from '../scripts/fences.cjs';
import { browsers, launch } from '../scripts/runtimes.mjs';
import { createProject, fencesOf, root, run, tool } from './project.mjs';
import { serve } from './serve.mjs';

const programsOf = (page) =>
  fencesOf(page)
    .filter(({ language }) => language === 'ts')
    .map(({ code }) => code);

const [firstExample] = programsOf('README.md');
const decoratedClass = programsOf('README.md').find((code) => code.includes('@Eventable()'));
const decoratedMembers = `import { withEvents } from 'eventable-kit';
import { Emits, Observed, On } from 'eventable-kit/decorators';

class Deck extends withEvents(Set<string>)<{ volume: [number, number]; played: [string] }> {
  @Observed('volume') volume = 1;
  @Emits('played') play(track: string): string { return track; }
  @On('played') raise(): void { this.volume++; }
}
new Deck().on('volume', (volume) => console.log(volume)).play('Naima'); // → 2
`;
const decorated = [decoratedClass, decoratedMembers];

const node = (folder, ...args) => run(folder, process.execPath, ...args);
const locked = (path) => join(root, 'node_modules', path);

/** Each of these runs `main.mts` in a folder, and gives what it printed. */
const runners = {
  async 'a Vite build in Chromium'(folder) {
    writeFileSync(join(folder, 'index.html'), '<script type="module" src="main.mts"></script>');
    run(folder, 'npx', 'vite', 'build');
    const [server, browser] = [await serve(join(folder, 'dist')), await launch(browsers.Chromium)];
    try {
      const [page, lines, errors] = [await browser.newPage(), [], []];
      page.on('console', (message) => message.type() === 'log' && lines.push(message.text()));
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
      if (errors.length > 0) throw errors[0];
      return lines.join('\n');
    } finally {
      server.close().closeAllConnections();
      await browser.close();
    }
  },
  Vitest(folder) {
    writeFileSync(
      join(folder, 'main.test.mts'),
      `import { test, vi } from 'vitest';
      test('main', async () => {
        const log = vi.spyOn(console, 'log').mockImplementation(() => {});
        await import('./main.mts');
        process.stdout.write(\`<<\${log.mock.calls.join('\\n')}>>\`);
      });`,
    );
    return /<<([^]*)>>/.exec(run(folder, 'npx', 'vitest', 'run'))[1];
  },
  "Node's type stripping": (folder) => run(folder, tool('node-26/bin/node'), 'main.mts'),
  tsx: (folder) => node(folder, locked('tsx/dist/cli.mjs'), 'main.mts'),
  tsc(folder) {
    const flags = ['--target', 'es2022', '--module', 'nodenext', '--strict', '--ignoreConfig'];
    node(folder, locked('typescript/bin/tsc'), ...flags, 'main.mts');
    return node(folder, 'main.mjs');
  },
  esbuild(folder) {
    run(folder, locked('.bin/esbuild'), 'main.mts', '--target=es2022', '--outfile=main.mjs');
    return node(folder, 'main.mjs');
  },
};

async function assertRuns(folder, runner, programs) {
  for (const program of programs) {
    writeFileSync(join(folder, 'main.mts'), program);
    assert.equal(await runners[runner](folder), promisedBy(program));
  }
}

export function checkFirstSteps({ umbrella }) {
  const folder = createProject('first-steps', umbrella, 'vite@8', 'vitest@4');
  const onVite = ['a Vite build in Chromium', 'Vitest'];

  for (const runner of [...onVite, "Node's type stripping"]) {
    test(`with no set-up, the README's first example runs: ${runner}`, () =>
      assertRuns(folder, runner, [firstExample]));
    test(`with no set-up, a decorator is a SyntaxError: ${runner}`, () =>
      assert.rejects(assertRuns(folder, runner, [decoratedClass]), /SyntaxError/));
  }

  for (const runner of ['tsx', 'tsc', 'esbuild']) {
    test(`the decorators run: ${runner}`, () => assertRuns(folder, runner, decorated));
  }

  test('the decorators run on Vite and Vitest with experimentalDecorators', async (context) => {
    const path = join(folder, 'tsconfig.json');
    writeFileSync(path, JSON.stringify({ compilerOptions: { experimentalDecorators: true } }));
    context.after(() => rmSync(path));
    for (const runner of onVite) await assertRuns(folder, runner, [decoratedClass]);
  });

  test("the decorators run on Vite and Vitest with the manual's set-up", async () => {
    const [install, config] = fencesOf('docs/decorators.md');
    run(folder, ...install.code.trim().split(' '), '--prefer-offline');
    writeFileSync(join(folder, config.title), config.code);
    for (const runner of onVite) await assertRuns(folder, runner, decorated);
  });
}
