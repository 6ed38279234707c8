// Node itself notices nothing: not a watcher of the process, and not a wrapper's hold on a promise.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { eventable } from 'eventable-kit';

function run(program) {
  const prelude = `const { eventable, EventEmitter } = require('eventable-kit');
    const { Emits } = require('eventable-kit/decorators');
    const { onAny, subscribe } = require('eventable-kit/utils');`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return spawnSync(process.execPath, ['-e', prelude + program], { cwd, encoding: 'utf8' });
}

const failing = "const fail = () => Promise.reject(new Error('boom'));";
const emitting = `${failing} class Job extends EventEmitter {}
  Job.prototype.fail = Emits('done')(Job.prototype, 'fail', { value: fail }).value;`;
const observed = `${failing} const job = eventable({ fail }, { observe: 'fail' }).on('error:fail', () => {});`;
for (const program of [
  "onAny(process, () => {}); setTimeout(() => { throw new Error('boom'); });",
  `${failing} onAny(process, () => {}); fail();`,
  `${emitting} new Job().fail();`,
  `${observed} job.fail();`,
]) {
  const { status, stderr } = run(program);
  assert.deepEqual([status, stderr.includes('Error: boom')], [1, true], program);
}
for (const program of [
  `${emitting} new Job().fail().catch(() => {});`,
  `${observed} job.fail().catch(() => {});`,
])
  assert.equal(run(program).status, 0, program);

// A polyfill that comes after the kit, in a realm that has no Symbol.dispose of its own.
const late = run(`const dispose = Symbol('polyfill');
  globalThis.Symbol = Object.assign(() => {}, { for: Symbol.for, dispose });
  const subscription = subscribe(new EventEmitter(), 'a', () => {});
  subscription[dispose]();
  console.log(subscription.closed);`);
assert.equal(late.stdout.trim(), 'true', late.stderr);

const methods = {
  wait(...args) {
    return this.super(...args);
  },
};
assert.equal(await promisify(eventable({ wait: setTimeout }, { methods }).wait)(1, 'v'), 'v');
console.log('ok');
