import { tsc } from './support';

test.each([
  ['standard decorators', []],
  ['experimentalDecorators', ['--experimentalDecorators']],
])('what must compile does, and what must not does not, under %s', (_mode, flags) => {
  expect(tsc('-p', 'test/types', ...flags)).toBe('');
});
