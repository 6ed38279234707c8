// Each exported class has the name and the length of its original, in each build and after a bundler.
import { buildSync } from 'esbuild';
import { node, root, scratch } from './support';

const originals = {
  '': 'events/events.js',
  ...Object.fromEntries(
    [
      'emittery',
      'eventemitter3',
      'events-ex',
      'tseep',
      'uevent',
      'uevents',
      'wolfy87-eventemitter',
    ].map((name) => [`/compat/${name}`, name]),
  ),
  '/compat/events': 'events/events.js',
};

const program = (specifiers) => `
  ${specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`).join('\n')}
  const namesIn = (entry) => {
    const main = entry.EventEmitter ?? entry.default.EventEmitter ?? entry.default;
    return [main.name, new main().constructor.name, entry.Event?.name, main.length, entry.Event?.length].join();
  };
  console.log([${specifiers.map((_, index) => `entry${index}`)}].map(namesIn).join(' '));`;

const ours = program(Object.keys(originals).map((path) => `eventable-kit${path}`));
const bundled = (minify) =>
  buildSync({ stdin: { contents: ours, resolveDir: root }, bundle: true, minify, write: false })
    .outputFiles[0].text;

test.each([
  ['node', () => ours],
  ['bundled', () => bundled(false)],
  ['minified', () => bundled(true)],
])("the names and lengths are the originals' (%s)", (name, make) => {
  const expected = node(scratch('names/originals.mjs', program(Object.values(originals))));
  expect(node(scratch(`names/${name}.mjs`, make()))).toBe(expected);
});

test('console.log and the leak warning show the name', () => {
  const script = `const { EventEmitter } = require('eventable-kit');
    console.log(new EventEmitter());
    const logger = { warn: ({ message }) => console.log(/\\[\\w+]/.exec(message)[0]) };
    new EventEmitter({ maxListeners: 1, logger }).on('a', () => {}).on('a', () => {});`;
  expect(node('-e', script)).toBe('EventEmitter {}\n[EventEmitter]');
});
