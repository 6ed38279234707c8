// The kit as a guest on other libraries' emitters. The oracle is the same program without the kit.
import assert from 'node:assert/strict';
import { EventEmitter } from 'eventable-kit';
import { onAny, pipe, subscribe, waitFor } from 'eventable-kit/utils';
import { libraries } from './support/libraries.mjs';

const events = ['ping', 'error'];
const failure = new Error('boom');

/** The listeners that the emitter has of its own. Each is tried before the kit comes, and after. */
const owners = {
  'no listener': () => {},
  'a listener': ({ on }, ...args) => on(...args),
  'a once-listener': ({ on, once }, emitter, ...args) =>
    once ? once(emitter, ...args) : emitter.once ? emitter.once(...args) : on(emitter, ...args),
};

/** What a call does. `emit` gives `true` for a listener at the far end too, so a boolean is just that. */
async function outcomeOf(call) {
  try {
    const result = await call();
    return typeof result === 'string' ? result : typeof result;
  } catch (error) {
    assert.equal(error, failure);
    return 'thrown';
  }
}

/** Fires an event twice, and gives all that the emitter's own listeners and callers have seen. */
async function play({ library, name, own, isLate }, fire, visit = () => {}) {
  const [emitter, heard] = [library.create(), []];
  const addOwn = () =>
    own(library, emitter, name, (first, second) => {
      heard.push(library.valueOf(...(second === undefined ? [first] : [first, second])));
    });
  if (!isLate) addOwn();
  const subscription = visit(emitter);
  if (isLate) addOwn();
  const outcomes = [];
  for (let turn = 0; turn < 2; turn++) {
    outcomes.push(await outcomeOf(() => fire(emitter, name, failure)));
  }
  subscription?.close();
  const afterwards = await outcomeOf(() => fire(emitter, name, failure));
  return { heard, outcomes, afterwards, sent: library.sent?.(emitter) };
}

function createHub(name, isListening, valueOf = (value) => value) {
  const [heard, warnings] = [[], []];
  const hub = new EventEmitter({ logger: { warn: ({ cause }) => warnings.push(cause) } });
  if (isListening) hub.on(name, (...args) => heard.push(valueOf(...args)));
  return { hub, heard, warnings };
}

async function checkAsSource(setting, role, isHubListening) {
  const { library, name } = setting;
  const isWatched = role === 'watched';
  const { emitMethod, hasEmit, throwsWhen } = library;
  const send = (emitter, ...args) => emitter.emit(...args);
  const fire = isWatched && library.sent ? send : (isWatched && library.fireByName) || library.fire;
  const options = isWatched && hasEmit ? { emitMethod } : { events, listen: !isWatched };
  const { hub, heard, warnings } = createHub(name, isHubListening, library.valueOf);

  const expected = await play(setting, fire);
  const actual = await play(setting, fire, (emitter) => pipe(emitter, hub, options));
  if (name === 'error' && throwsWhen.includes(role)) {
    const isThrown = (turn) => !isHubListening && turn >= expected.heard.length;
    expected.outcomes = [0, 1].map((turn) => (isThrown(turn) ? 'thrown' : 'boolean'));
  }
  assert.deepEqual(actual, expected);
  assert.deepEqual([heard, warnings], [isHubListening ? [failure, failure] : [], []]);
}

async function checkAsTarget(setting, isHubListening) {
  const { library, name } = setting;
  const { emitMethod } = library;
  const { hub, warnings } = createHub(name, isHubListening);
  if (!library.hasEmit) return assert.throws(() => pipe(hub, library.create()), /Use onAny/);

  const emitDirectly = (emitter, ...args) => emitter[emitMethod ?? 'emit'](...args);
  let link;
  const emitOnHub = (emitter, ...args) =>
    link?.closed ? emitDirectly(emitter, ...args) : hub.emit(...args);
  const expected = await play(setting, emitDirectly);
  const actual = await play(
    setting,
    emitOnHub,
    (emitter) => (link = pipe(hub, emitter, { emitMethod })),
  );
  assert.deepEqual([actual.heard, actual.sent], [expected.heard, expected.sent]);

  // With no pipe, an `error` that the hub does not listen for is thrown.
  const isAtRisk = name === 'error' && !isHubListening;
  const isHeard = (turn) =>
    library.sent ? setting.own !== owners['no listener'] : turn < expected.heard.length;
  const isThrown = (turn) => isAtRisk && library.counts && !isHeard(turn);
  assert.deepEqual(
    actual.outcomes.map((each) => each === 'thrown'),
    [0, 1].map(isThrown),
  );
  assert.deepEqual(warnings, isAtRisk && !library.counts ? [failure, failure] : []);
}

async function checkSubscription(setting, once) {
  const { library } = setting;
  const heard = [];
  const listener = (...args) => void heard.push(library.valueOf(...args));
  const expected = await play(setting, library.fire);
  const actual = await play(setting, library.fire, (emitter) =>
    subscribe(emitter, 'ping', listener, { once }),
  );
  assert.deepEqual([actual, heard], [expected, once ? [failure] : [failure, failure]]);
}

async function checkClosing({ library, own }) {
  const [emitter, heard] = [library.create(), []];
  own(library, emitter, 'ping', () => void heard.push('own'));
  subscribe(emitter, 'ping', () => heard.push('closed')).close();
  const waiting = waitFor(emitter, 'ping');
  await library.fire(emitter, 'ping', 1);
  assert.equal(library.valueOf(...(await waiting)), 1);
  assert.deepEqual(heard, own === owners['no listener'] ? [] : ['own']);
}

/** A listener of the emitter emits 2 while it hears 1. */
async function checkBothWays(library) {
  const [emitter, { hub, heard }] = [library.create(), createHub('ping', true, library.valueOf)];
  const { emitMethod } = library;
  library.on(emitter, 'ping', (first, second) => {
    if (first === 1 || second === 1) library.fire(emitter, 'ping', 2);
  });
  const links = [pipe(hub, emitter, { emitMethod }), pipe(emitter, hub, { events, listen: true })];
  hub.emit('ping', 1);
  for (const link of links) link.close();
  assert.deepEqual(heard, [1, 2]);
}

/** The refusal of an `EventTarget` as a target holds a line of code. */
function checkAdvice(library) {
  const [source, target, heard] = [new EventEmitter(), library.create(), []];
  library.on(target, 'ping', (event) => heard.push(library.valueOf(event)));
  assert.throws(
    () => pipe(source, target),
    ({ message }) => {
      new Function('onAny', 'source', 'target', /Use (.*)\.$/.exec(message)[1])(
        onAny,
        source,
        target,
      );
      return true;
    },
  );
  source.emit('ping', 1);
  assert.deepEqual(heard, [1]);
}

const failures = [];
async function attempt(title, check, ...args) {
  try {
    await check(...args);
  } catch (error) {
    failures.push(`${title}, ${check.name} ${args.slice(1)}: ${error.message}`);
  }
}

for (const [title, library] of Object.entries(libraries)) {
  if (!library.hasEmit) await attempt(title, checkAdvice, library);
  else if (!library.isAsync && !library.sent) await attempt(title, checkBothWays, library);
  for (const [ownTitle, own] of Object.entries(owners)) {
    await attempt(`${title} with ${ownTitle}`, checkClosing, { library, own });
    for (const [name, isLate] of events.flatMap((name) => [
      [name, false],
      [name, true],
    ])) {
      const setting = { library, name, own, isLate };
      const label = `${title} with ${ownTitle} for ${name}, added ${isLate ? 'later' : 'first'}`;
      for (const flag of [false, true]) {
        await attempt(label, checkAsSource, setting, 'watched', flag);
        await attempt(label, checkAsSource, setting, 'listened to', flag);
        await attempt(label, checkAsTarget, setting, flag);
        if (name === 'ping') await attempt(label, checkSubscription, setting, flag);
      }
    }
  }
}
assert.equal(failures.join('\n'), '');
console.log('ok');
