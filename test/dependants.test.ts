import { build } from 'esbuild';
import { node, root, scratch } from './support';

/** Bundles a program for a browser with one import aliased, and runs it. */
async function runAliased(library, contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    alias: { [library]: `eventable-kit/compat/${library}` },
    external: ['buffer', 'string_decoder*'],
    bundle: true,
    format: 'cjs',
    metafile: true,
    write: false,
  });
  expect(
    Object.keys(metafile.inputs).filter((input) => input.includes(`node_modules/${library}/`)),
  ).toEqual([]);
  return node(scratch(`aliased-${library}.cjs`, outputFiles[0].text));
}

test('p-queue 8 runs on the eventemitter3 entry, and can be piped', async () => {
  const program = `
    import PQueue from 'p-queue';
    import { EventEmitter } from 'eventable-kit';
    import { dispatch, pipe } from 'eventable-kit/utils';
    const [queue, log] = [new PQueue({ concurrency: 2 }), []];
    pipe(queue, new EventEmitter().on(['completed', 'error'], (value) => log.push(value)));
    for (const job of [1, 2, 3]) queue.add(async () => (job === 2 ? Promise.reject('failed') : job)).catch(() => {});
    queue.onSizeLessThan(1).then(() => queue.onIdle()).then(() => console.log(log.sort().join(), dispatch(queue, 'native').type));`;
  expect(await runAliased('eventemitter3', program)).toBe('1,3,failed native');
});

test('readable-stream 3 runs on the events entry, with back-pressure, once and errors', async () => {
  const program = `
    const { pipeline, Readable, Transform, Writable } = require('readable-stream');
    const { EventEmitter } = require('eventable-kit');
    const count = (limit) => { let next = 0; return new Readable({ objectMode: true, read() { this.push(next < limit ? next++ : null); } }); };
    const double = new Transform({ objectMode: true, transform: (value, _, done) => done(null, value * 2) });
    let sum = 0;
    const slow = new Writable({ objectMode: true, highWaterMark: 1, write(value, _, done) { sum += value; setImmediate(done); } });
    const broken = new Writable({ objectMode: true, write: (_value, _, done) => done(new Error('broken')) });
    pipeline(count(100), double, slow, () =>
      pipeline(count(100), broken, (error) =>
        count(1).once('data', (first) => console.log(sum, error.message, first, slow instanceof EventEmitter))));`;
  expect(await runAliased('events', program)).toBe('9900 broken 0 true');
});
