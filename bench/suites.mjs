// Which libraries meet in which scenarios. Each ratio is a peer's time over the subject's.
const everyday = [
  'emit, 0 listeners',
  'emit, 1 listener',
  'emit, 3 listeners',
  'emit, 10 listeners',
  'on, off',
  'once, emit',
  'on, emit, off',
  'new object',
  'ten objects, one heard',
  'application',
];
const calls = [
  'observed call',
  'observed Map.set',
  'observed, 12 classes',
  'intercepted call',
  'hooked call',
  'hooked call, return this',
  'hooked Map.set',
  'hooked call, this escapes',
];
const anywhere = [
  'emit, 1 listener',
  'emit, 3 listeners',
  'emit, 10 listeners',
  'on, emit, off',
  'ten objects, one heard',
  'application',
  'observed call',
  'observed, 12 classes',
  'intercepted call',
  'hooked call',
];
const inPages = ['eventemitter3', 'events', 'tseep, no eval'];
const idle = [
  'traced call, no listener',
  'observed call, no listener',
  'observed, 12 classes, no listener',
];
const awaited = ['async, in turn', 'async, parallel'];

export const suites = {
  core: {
    subject: 'kit',
    peers: [
      'node:events',
      'eventemitter3',
      'tseep',
      'tseep, no eval',
      'eventemitter2',
      'mitt',
      'nanoevents',
      'events-ex',
    ],
    scenarios: everyday,
  },
  'no-eval': {
    subject: 'kit, no eval',
    peers: ['node:events', 'eventemitter3', 'tseep, no eval'],
    scenarios: everyday,
  },
  'node-26': {
    runtime: 'Node 26',
    subject: 'kit',
    peers: ['eventemitter3', 'node:events'],
    scenarios: anywhere,
  },
  bun: {
    runtime: 'Bun',
    subject: 'kit',
    peers: ['eventemitter3', 'node:events'],
    scenarios: anywhere,
  },
  chromium: {
    runtime: 'Chromium',
    subject: 'kit',
    peers: [...inPages, 'kit, compile'],
    scenarios: anywhere,
  },
  firefox: { runtime: 'Firefox', subject: 'kit', peers: inPages, scenarios: anywhere },
  'ways-in': {
    subject: 'kit',
    peers: ['node:events', 'eventemitter3'],
    scenarios: ['application, by extends', 'application, by the mixin'],
  },
  calls: { subject: 'kit', peers: ['node:events', 'events-ex'], scenarios: calls },
  idle: { subject: 'kit', peers: ['bare method'], scenarios: idle },
  pipes: { subject: 'kit', peers: ['node:events', 'event-emitter'], scenarios: ['pipe', 'unify'] },
  trace: { subject: 'kit', peers: ['tracingChannel'], scenarios: ['traced call'] },
  fields: {
    subject: 'kit',
    peers: ['MobX'],
    scenarios: [
      'two fields, in an emitter',
      'two fields, observed in the constructor',
      'two fields, decorated',
      "two fields, against MobX's accessors",
    ],
  },
  elsewhere: {
    subject: 'kit',
    peers: ['eventemitter3'],
    scenarios: [
      'ten objects, one heard',
      'ten objects, after each feature',
      'hooked call',
      'hooked call, after each feature',
    ],
  },
  async: { subject: 'kit', peers: ['emittery'], scenarios: awaited },
  'compat-events': { subject: 'compat/events', peers: ['events'], scenarios: everyday },
  'compat-eventemitter3': {
    subject: 'compat/eventemitter3',
    peers: ['eventemitter3'],
    scenarios: everyday,
  },
  'compat-emittery': {
    subject: 'compat/emittery',
    peers: ['emittery'],
    scenarios: [...awaited, 'on, off'],
  },
};

/** Measurements with a script of their own, which takes a column and a row and prints one figure. */
export const probes = {
  scaling: {
    title: 'nanoseconds for each item',
    script: 'scaling.mjs',
    columns: ['2,500 items', '25,000 items', '100,000 items'],
    rows: [
      'on, off oldest first',
      'on, off newest first',
      'on, off scattered',
      'prepend, off scattered',
      'five priorities',
      'one function: five priorities',
      'once, emit',
      'one function: once, emit',
      'one function: prepend once, emit',
      'one function comes and goes',
      'one name comes and goes',
      'one signal for all',
      'pipe, close',
      'onAny, close',
      'unify(newcomer, hub)',
      'event-emitter: on, off',
      'wolfy87: on, off',
      'uevents: on, off',
      'uevent: on, off',
    ],
  },
  memory: {
    title: 'bytes added to an empty object',
    script: 'memory.mjs',
    columns: ['kit', 'node:events', 'eventemitter3', 'tseep'],
    rows: ['0 listeners', '1 listener', '4 events of 1 listener'],
  },
  allocation: {
    title: 'bytes allocated for each call',
    script: 'allocation.mjs',
    columns: ['kit', 'kit, no eval'],
    rows: [...idle, 'observed call', 'hooked call, this escapes'],
  },
  size: {
    title: 'a minified, brotli-compressed browser bundle',
    script: 'size.mjs',
    columns: ['bytes'],
    rows: [
      'kit: EventEmitter',
      'kit: eventable',
      'kit: eventable, compile',
      'kit: intercept',
      'kit: waitFor',
      'kit: subscribe',
      'kit: hasListeners',
      'kit: trace',
      'events',
      'eventemitter3',
      'tseep',
      'emittery',
      'events-ex',
    ],
  },
  types: {
    title: 'milliseconds to check',
    script: 'type-check.mjs',
    columns: ['kit', 'eventemitter3'],
    rows: ['500 events'],
  },
};
