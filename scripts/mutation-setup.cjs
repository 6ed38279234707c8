// Runs the Jest tests under Mocha, for Stryker. Its Jest runner loads every test file again for each
// mutant and goes on after a failure, which takes several times as long.
// Each mutant gets a new process, so that none is killed by state that another left behind.
process.env.TSX_TSCONFIG_PATH = 'tsconfig.base.json';
require('tsx/cjs');
require('fast-check').configureGlobal({ endOnFailure: true });
const { ModernFakeTimers } = require('@jest/fake-timers');
const { expect } = require('expect');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

const mocker = new ModuleMocker(globalThis);
const timers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });

const test = (title, body) => globalThis.it(title, body).timeout(0);
test.each = bind(test);

let describe;
Object.defineProperty(globalThis, 'describe', {
  get: () => describe,
  set(value) {
    describe = Object.assign(value, { each: bind(value, false) });
  },
});

Object.assign(globalThis, {
  test,
  expect,
  jest: {
    fn: mocker.fn.bind(mocker),
    spyOn: mocker.spyOn.bind(mocker),

    useFakeTimers: timers.useFakeTimers.bind(timers),
    useRealTimers: timers.useRealTimers.bind(timers),
    advanceTimersByTime: timers.advanceTimersByTime.bind(timers),
    getTimerCount: timers.getTimerCount.bind(timers),
  },
});

exports.mochaHooks = { afterEach: () => mocker.restoreAllMocks() };
