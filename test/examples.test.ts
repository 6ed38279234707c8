import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisedBy } from '../scripts/fences.cjs';
import { lostTypes, node, root, scratch } from './support';

const examples = readdirSync(join(root, 'examples')).filter(
  (file) => file.endsWith('.mts') && file !== 'word-cache.mts',
);
const start = (...args) => node('--import', 'tsx', 'examples/word-cache.mts', ...args);

test('the examples type-check, and export whole', () => {
  const programs = [...examples, 'word-cache.mts', 'reloading/plugin.mts'].map((name) => ({
    name,
    code: readFileSync(join(root, 'examples', name), 'utf8'),
  }));
  expect(lostTypes('examples', programs)).toEqual([]);
});

test.each(examples)('%s prints what its comments say', (file) => {
  const source = readFileSync(join(root, 'examples', file), 'utf8');
  expect(source).toContain('// → ');
  expect(node('--import', 'tsx', `examples/${file}`)).toBe(promisedBy(source));
});

test('the demo traces and totals the words of a file', () => {
  const lines = start(scratch('words.txt', 'a b A c d\ne f g h, élan! b a')).split('\n');
  expect(lines.slice(0, 4)).toEqual([
    'Reading words.txt into a cache of 8 words',
    '  miss  a',
    '  miss  b',
    '  hit   a',
  ]);
  expect(lines.slice(10, 14)).toEqual(['  miss  élan', '  evict b', '  miss  b', '  evict a']);
  expect(lines.at(-7)).toBe('12 words: 1 hits, 11 misses, 3 evictions');
  const table = lines.slice(-5).map((line) => line.replace(/ +/g, ' ').replace(/ \d+\.\d\d$/, ''));
  expect(table).toEqual(['method calls ms', 'get 12', 'rkeys 12', 'set 12', 'has 11']);
});

test('the demo says so when it cannot read the file', () => {
  expect(() => start('no-such-file')).toThrow(/Exit 1\nCannot read no-such-file: ENOENT/);
});
