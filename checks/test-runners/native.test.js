/* global expect, test */
const entries = require('./entries.json');

test.each(entries)('%s loads', (entry) => expect(() => require(entry)).not.toThrow());

test('the entries share one engine', () => {
  const Events = require('eventable-kit/compat/events');
  expect(new Events()).toBeInstanceOf(require('eventable-kit/lite').EventEmitter);
});
