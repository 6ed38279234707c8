import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { node, root } from './support';

test('the browser build needs nothing newer than the browsers that the manual names', () => {
  const folder = join(root, 'dist/esm');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.mjs'));
  const isTooNew = (file) => {
    const code = readFileSync(join(folder, file), 'utf8');
    const lowered = transformSync(code, { target: ['chrome97', 'firefox104', 'safari15.4'] });
    return (
      lowered.code !== transformSync(code).code || /\.to(Reversed|Spliced|Sorted)\(/.test(code)
    );
  };
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter(isTooNew)).toEqual([]);
});

test('random programs behave as on node:events where code generation is forbidden', () => {
  expect(node('--disallow-code-generation-from-strings', 'test/fixtures/no-eval.cjs')).toBe(
    'same as Node',
  );
});

test('listeners that are gone, and spent names and spent priorities, are collected', () => {
  expect(JSON.parse(node('--expose-gc', 'test/fixtures/collection.cjs'))).toMatchObject({
    kept: ['control: a listener still there'],
    namesCollected: true,
    prioritiesCollected: true,
  });
});

test('Node compiles hot events by default, and the default build never tries', () => {
  const attempts = (entry) =>
    Number(
      node(
        '-p',
        `let count = 0;
      globalThis.Function = new Proxy(Function, { construct: (target, args) => (count++, new target(...args)) });
      const emitter = new (require('${entry}').EventEmitter)().on('a', () => {}).on('a', () => {});
      for (let turn = 0; turn < 1000; turn++) emitter.emit('a');
      String(count)`,
      ),
    );
  expect([attempts('eventable-kit'), attempts('./dist/index.cjs')]).toEqual([1, 0]);
});

test('no code is generated for an object that observes itself', () => {
  const program = `let count = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (count++, new target(...args)) });
    const { eventable } = require('eventable-kit');
    class Track { title = ''; constructor() { eventable(this, { observe: ['title', 'play'] }); } play() {} }
    new Track().on('after:play', () => console.log(count + ' generated')).play();`;
  expect(node('-e', program)).toBe('0 generated');
});

test("a listener's failure for a cached promise is an unhandled rejection only if nobody awaits it", () => {
  const program = (
    consume,
  ) => `process.on('unhandledRejection', (error) => console.log('unhandled', error));
    const cached = Promise.resolve();
    const job = require('eventable-kit').eventable({ run: () => cached }, { observe: 'run' });
    job.run().then(async () => {
      job.on('after:run', () => { throw 'boom'; });
      try { ${consume} job.run(); } catch (error) { console.log('caught', error); }
    });`;
  expect(['await', 'void'].map((consume) => node('-e', program(consume)))).toEqual([
    'caught boom',
    'unhandled boom',
  ]);
});

test('a pipe that listens carries a real signal, and gives it back when it closes', () => {
  const program = `const app = new (require('eventable-kit').EventEmitter)();
    const link = require('eventable-kit/utils').pipe(process, app, { events: 'SIGTERM', listen: true });
    app.on('SIGTERM', () => { console.log('heard'); link.close(); process.kill(process.pid); });
    setTimeout(() => {}, 20_000);
    process.kill(process.pid);`;
  const { stdout, signal } = spawnSync(process.execPath, ['-e', program], {
    cwd: root,
    encoding: 'utf8',
  });
  expect([stdout, signal]).toEqual(['heard\n', 'SIGTERM']);
});

test('a runtime that forbids code generation is asked once', () => {
  const program = `let count = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (count++, new target(...args)) });
    for (let turn = 0; turn < 3; turn++) require('eventable-kit').eventable(class {});
    String(count)`;
  expect(node('--disallow-code-generation-from-strings', '-p', program)).toBe('1');
});

test('a captured rejection that nothing listens to is an uncaught exception, as in Node', () => {
  const program = `process.on('uncaughtException', (error, origin) => console.log(error.message, origin));
    new (require('eventable-kit').EventEmitter)({ captureRejections: true }).on('a', async () => { throw new Error('boom'); }).emit('a');`;
  expect(node('-e', program)).toBe('boom uncaughtException');
});

test('only the decorators load reflect-metadata', () => {
  const loads = (entries) =>
    node(
      '-p',
      `${JSON.stringify(entries)}.map((entry) => require('eventable-kit' + entry)), typeof Reflect.getMetadata`,
    );
  expect([loads(['', '/utils', '/compat/emittery']), loads(['/decorators'])]).toEqual([
    'undefined',
    'function',
  ]);
});

test('a traced method can recurse 2,000 calls deep', () => {
  const program = `const tree = { depth: (left) => (left === 0 ? 0 : 1 + tree.depth(left - 1)) };
    require('eventable-kit/utils').trace(tree).on('end', () => {});
    String(tree.depth(2000))`;
  expect(node('-p', program)).toBe('2000');
});

test('a caller that catches the first of two failures survives the second', () => {
  const program = `const bus = new (require('eventable-kit').EventEmitter)({ isolateErrors: true });
    process.on('warning', ({ cause }) => console.log('warned of', cause.message));
    for (const text of ['first', 'second']) bus.on('a', () => { throw new Error(text); });
    try { bus.emit('a'); } catch (error) { console.log('caught', error.message); }`;
  expect(node('--no-warnings', '-e', program)).toBe('caught first\nwarned of second');
});

test('six emitters that are all piped to each other with prefixes fail in a small heap', () => {
  const program = `const all = Array.from({ length: 6 }, () => new (require('eventable-kit').EventEmitter)());
    for (const a of all) for (const b of all) if (a !== b) require('eventable-kit/utils').pipe(a, b, { prefix: all.indexOf(a) + ':' });
    try { all[0].emit('a'); } catch (error) { console.log(error.code); }`;
  expect(node('--max-old-space-size=96', '-e', program)).toBe('ERR_TOO_MANY_NAMES');
});
