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
  'application',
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
  browser: {
    subject: 'kit, browser',
    peers: ['events', 'eventemitter3', 'tseep, no eval'],
    scenarios: everyday,
  },
  hooks: { subject: 'kit', peers: ['events-ex'], scenarios: ['hooked call'] },
  'browser-hooks': { subject: 'kit, browser', peers: ['events-ex'], scenarios: ['hooked call'] },
  pipes: { subject: 'kit', peers: ['event-emitter'], scenarios: ['pipe', 'unify'] },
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
    title: 'nanoseconds for each listener',
    script: 'scaling.mjs',
    columns: ['10,000 listeners', '100,000 listeners'],
    rows: [
      'on, off oldest first',
      'on, off newest first',
      'on, off scattered',
      'prepend, off scattered',
      'once, emit',
      'one function: once, emit',
      'one function: prepend once, emit',
    ],
  },
  memory: {
    title: 'bytes added to an empty object',
    script: 'memory.mjs',
    columns: ['kit', 'node:events', 'eventemitter3', 'tseep'],
    rows: ['0 listeners', '1 listener', '4 events of 1 listener'],
  },
  size: {
    title: 'a minified, brotli-compressed browser bundle',
    script: 'size.mjs',
    columns: ['bytes'],
    rows: [
      'kit: EventEmitter',
      'kit: eventable',
      'kit: eventable, compile',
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
