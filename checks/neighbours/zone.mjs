// Under the real zone.js, the global Promise is its own, and async functions give the native one.
import 'zone.js/node';
import assert from 'node:assert/strict';
import { loadBuilds, reporters } from './support/builds.mjs';

const unhandled = [];
process.on('unhandledRejection', (error) => unhandled.push(error.message));
const zone = globalThis.Zone.current.fork({
  name: 'application',
  onHandleError: (_delegate, _current, _target, error) => void unhandled.push(error.message),
});
const takeUnhandled = () => new Promise((done) => setTimeout(() => done(unhandled.splice(0)), 10));

const settle = (fails) => {
  if (fails) throw new Error('boom');
  return 'value';
};
const methods = [
  async (fails) => settle(fails),
  (fails) => Promise.resolve(fails).then(settle),
  (fails) =>
    Promise.resolve(fails)
      .then(settle)
      .finally(() => {}),
];

for (const kit of Object.values(await loadBuilds())) {
  for (const report of Object.values(reporters)) {
    for (const run of methods) {
      const job = { run };
      const { done, failed } = report(kit, job, 'run');
      const heard = [];
      job.on(done, (value) => heard.push(value)).on(failed, ({ message }) => heard.push(message));
      const outcomeOf = (fails) => zone.run(() => job.run(fails).catch(({ message }) => message));

      assert.deepEqual([await outcomeOf(false), await outcomeOf(true)], ['value', 'boom']);
      assert.deepEqual([heard, await takeUnhandled()], [['value', 'boom'], []]);
      zone.run(() => void job.run(true));
      assert.deepEqual(await takeUnhandled(), ['boom']);
      job.once(done, () => assert.fail('listener'));
      assert.deepEqual([await outcomeOf(false), await takeUnhandled()], ['listener', []]);
    }
  }
}
console.log('ok');
