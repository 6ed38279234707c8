import { tsc } from './support';

test("the emitters fit Node's own types", () => {
  expect(tsc('-p', 'test/types/node')).toBe('');
});

test.each([
  ['standard decorators', []],
  ['experimentalDecorators', ['--experimentalDecorators']],
])('what must compile does, and what must not does not, under %s', (_mode, flags) => {
  expect(tsc('-p', 'test/types', ...flags)).toBe('');
});
