// Follows the manual's recipes for replacing an emitter, with p-queue as the dependant.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { createProject, recipe, root, run, tool, writeRecipes } from './project.mjs';

/** `dispatch` refuses a foreign emitter, so this prints only if p-queue runs on the kit. */
const program = `import PQueue from 'p-queue';
  import { dispatch } from 'eventable-kit/utils';
  console.log(dispatch(new PQueue(), 'replaced').type);`;
const GENERATES_CODE = /otherArity/;

function createApplication(name, umbrella) {
  const folder = createProject(name, umbrella, 'p-queue@8');
  writeFileSync(join(folder, 'app.mjs'), program);
  return folder;
}

export function checkRecipes({ umbrella }) {
  test("an npm override replaces a dependant's emitter, but not Node's events", () => {
    const folder = createApplication('overrides', umbrella);
    assert.throws(() => run(folder, process.execPath, 'app.mjs'), /foreign emitter/);
    writeRecipes(folder, /^shims\//);
    const path = join(folder, 'package.json');
    const [manifest, added] = [readFileSync(path, 'utf8'), recipe('package.json')].map((text) =>
      JSON.parse(text),
    );
    const dependencies = { ...manifest.dependencies, ...added.dependencies };
    dependencies.events = dependencies.eventemitter3;
    writeFileSync(path, JSON.stringify({ ...manifest, ...added, dependencies }));
    run(folder, 'npm', 'install', '--prefer-offline');

    assert.equal(run(folder, process.execPath, 'app.mjs'), 'replaced');
    const require = createRequire(path);
    assert.equal(require('eventemitter3'), require('eventable-kit/compat/eventemitter3'));
    assert.equal(require('events'), require('node:events'));
  });

  const folder = createApplication('aliases', umbrella);
  writeRecipes(folder, /\.config\./);
  const require = createRequire(join(folder, 'package.json'));

  function assertReplaced(file) {
    assert.equal(run(folder, process.execPath, file), 'replaced');
    assert.doesNotMatch(readFileSync(join(folder, file), 'utf8'), GENERATES_CODE);
  }

  test('a Vite alias does, with no code generation', () => {
    const build = {
      modulePreload: false,
      rollupOptions: { input: 'app.mjs', output: { entryFileNames: 'vite.mjs' } },
    };
    const config = `import recipe from './vite.config.mjs'; export default { ...recipe, build: ${JSON.stringify(build)} };`;
    writeFileSync(join(folder, 'app.config.mjs'), config);
    run(folder, process.execPath, tool('vite/bin/vite.js'), 'build', '--config', 'app.config.mjs');
    assertReplaced('dist/vite.mjs');
  });

  test('a webpack alias does, and generates code only if it is made with require.resolve', async () => {
    const pack = (filename, config) =>
      new Promise((resolve, reject) => {
        const output = { path: join(folder, 'out'), filename };
        const settings = { mode: 'production', context: folder, entry: './app.mjs', output };
        require(tool('webpack'))({ ...settings, ...config }, (error, stats) =>
          error || stats.hasErrors() ? reject(error ?? new Error(stats.toString())) : resolve(),
        );
      });
    await pack('named.cjs', require('./webpack.config.cjs'));
    assertReplaced('out/named.cjs');
    const alias = { eventemitter3$: require.resolve('eventable-kit/compat/eventemitter3') };
    await pack('resolved.cjs', { resolve: { alias } });
    assert.match(readFileSync(join(folder, 'out/resolved.cjs'), 'utf8'), GENERATES_CODE);
  });

  test("Jest's moduleNameMapper does", () => {
    writeFileSync(
      join(folder, 'replaced.test.js'),
      `test('replaced', () => {
        const emitter = new (require('eventemitter3'))();
        expect(require('eventable-kit/utils').dispatch(emitter, 'a').type).toBe('a');
      });`,
    );
    const jest = join(root, 'node_modules/jest/bin/jest.js');
    assert.equal(JSON.parse(run(folder, process.execPath, jest, '--json')).numPassedTests, 1);
  });
}
