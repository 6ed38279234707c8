const { EventEmitter } = require('eventable-kit');
const {
  allOff,
  describeEmitter,
  iterate,
  pipe,
  subscribe,
  waitFor,
} = require('eventable-kit/utils');

/** Uses the utilities on a mock, and expects each to call the mock's own methods. */
module.exports = async function useMock(mock, expect) {
  const lastListener = (name) => mock.on.mock.calls.findLast(([each]) => each === name)[1];
  const heard = [];
  const subscription = subscribe(mock, 'a', (value) => heard.push(value));
  const [waiting, iterator] = [waitFor(mock, 'b'), iterate(mock, 'c')];
  for (const name of ['a', 'b', 'c']) lastListener(name)(name);
  expect([heard, await waiting, (await iterator.next()).value]).toEqual([['a'], ['b'], ['c']]);

  subscription.close();
  expect(mock.removeListener).toHaveBeenLastCalledWith('a', lastListener('a'));
  const source = new EventEmitter();
  pipe(source, mock);
  source.emit('d', 1);
  expect(mock.emit).toHaveBeenCalledWith('d', 1);
  allOff(mock);
  expect([iterator.closed, describeEmitter(mock).listeners]).toEqual([true, []]);
};
