import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { run, tool } from './project.mjs';

/** Each bundles `entry.js` for a browser, minified, into `out/bundle.mjs`. */
const bundlers = {
  esbuild(project) {
    buildSync({
      absWorkingDir: project,
      entryPoints: ['entry.js'],
      bundle: true,
      minify: true,
      format: 'esm',
      outfile: 'out/bundle.mjs',
    });
  },
  Vite(project) {
    const build = {
      outDir: 'out',
      modulePreload: false,
      rollupOptions: { input: 'entry.js', output: { entryFileNames: 'bundle.mjs' } },
    };
    writeFileSync(
      join(project, 'entry.config.mjs'),
      `export default ${JSON.stringify({ build })};`,
    );
    run(
      project,
      process.execPath,
      tool('vite/bin/vite.js'),
      'build',
      '--config',
      'entry.config.mjs',
    );
  },
};

/** Text that only one feature has, and that survives minifying. */
const marks = {
  EventEmitter: 'defaultMaxListeners',
  eventable: 'is an emitter already',
  hooks: 'hook for ',
  describeEmitter: 'inspect.custom',
  pipe: 'has no emit method',
  waitFor: 'TimeoutError',
  compiler: 'otherArity',
  metadata: '@reflect-metadata:registry',
};

const programs = [
  [
    ['EventEmitter'],
    "import { EventEmitter } from 'eventable-kit'; const emitter = new EventEmitter();",
  ],
  [
    ['eventable'],
    "import { Eventable } from 'eventable-kit/lite'; class Bus {} Eventable(Bus); const emitter = new Bus();",
  ],
  [
    ['eventable', 'hooks'],
    "import { eventable } from 'eventable-kit'; const emitter = eventable({});",
  ],
  [
    ['eventable', 'hooks', 'pipe'],
    "import { eventable } from 'eventable-kit'; import { pipe } from 'eventable-kit/utils'; const emitter = eventable({}); pipe(emitter, emitter);",
  ],
  [
    ['eventable', 'hooks', 'compiler'],
    "import 'eventable-kit/compile'; import { eventable } from 'eventable-kit'; const emitter = eventable({});",
  ],
  [
    ['EventEmitter', 'waitFor', 'metadata'],
    `import { EventEmitter } from 'eventable-kit'; import { waitFor } from 'eventable-kit/utils'; import { describeEvents } from 'eventable-kit/decorators';
    const emitter = new EventEmitter(); waitFor(emitter, 'a'); describeEvents(EventEmitter);`,
  ],
];

const PORTABLE = `import { findFailures } from './portable.mjs';
  findFailures().then((failures) => console.log(JSON.stringify(failures)));`;

export function checkBundling({ project }) {
  test('Rollup drops nothing that matters', async () => {
    writeFileSync(join(project, 'entry.js'), PORTABLE);
    const folder = join(project, 'node_modules/eventable-kit/dist/esm');
    const resolveId = (id) =>
      id.startsWith('eventable-kit')
        ? join(folder, `${id.slice('eventable-kit/'.length) || 'index'}.mjs`)
        : null;
    const build = await rollup({
      input: join(project, 'entry.js'),
      plugins: [{ name: 'kit', resolveId }],
    });
    await build.write({ file: join(project, 'out/bundle.mjs') });
    assert.equal(run(project, process.execPath, 'out/bundle.mjs'), '[]');
  });

  for (const [name, bundle] of Object.entries(bundlers)) {
    for (const [features, program] of programs) {
      test(`${name} keeps only ${features.join(' and ')}`, () => {
        writeFileSync(
          join(project, 'entry.js'),
          `${program} emitter.on('a', console.log).emit('a', 'ok');`,
        );
        bundle(project);
        const code = readFileSync(join(project, 'out/bundle.mjs'), 'utf8');
        assert.deepEqual(
          Object.keys(marks).filter((mark) => new RegExp(marks[mark]).test(code)),
          features,
        );
        assert.equal(run(project, process.execPath, 'out/bundle.mjs'), 'ok');
      });
    }
    test(`${name} drops nothing that matters`, () => {
      writeFileSync(join(project, 'entry.js'), PORTABLE);
      bundle(project);
      assert.equal(run(project, process.execPath, 'out/bundle.mjs'), '[]');
    });
    test(`${name} leaves an earlier metadata polyfill in charge`, () => {
      writeFileSync(
        join(project, 'polyfill.js'),
        'Reflect.defineMetadata = Reflect.getOwnMetadata = () => [];',
      );
      writeFileSync(
        join(project, 'entry.js'),
        `import './polyfill.js'; import { describeEvents } from 'eventable-kit/decorators';
        console.log(describeEvents(Map).length, typeof Reflect.getMetadata);`,
      );
      bundle(project);
      assert.equal(run(project, process.execPath, 'out/bundle.mjs'), '0 undefined');
    });
    test(`${name} gives a required drop-in and the other entries one engine`, () => {
      writeFileSync(
        join(project, 'legacy.cjs'),
        "module.exports = new (require('eventable-kit/compat/events'))();",
      );
      writeFileSync(
        join(project, 'entry.js'),
        "import { EventEmitter } from 'eventable-kit'; import * as lite from 'eventable-kit/lite'; import legacy from './legacy.cjs'; console.log(legacy instanceof EventEmitter && lite.eventable({}).on === EventEmitter.prototype.on);",
      );
      bundle(project);
      assert.equal(run(project, process.execPath, 'out/bundle.mjs'), 'true');
    });
  }
}
