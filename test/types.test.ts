import { tsc } from './support';

test.each([
  ["fit Node's own types", 'node'],
  ['can be augmented', 'augmenting'],
  ['can be made of axios and Express', 'libraries'],
])('the emitters %s', (_title, folder) => {
  expect(tsc('-p', `test/types/${folder}`)).toBe('');
});

test.each([
  ['standard decorators', []],
  ['experimentalDecorators', ['--experimentalDecorators']],
])('what must compile does, and what must not does not, under %s', (_mode, flags) => {
  expect(tsc('-p', 'test/types', ...flags)).toBe('');
});
