// Generates programs of users' code, one statement to a line. Many statements fit only some maps. That does no
// harm, since what counts is whether two versions of the kit give a statement the same verdict.

/** `More` and `Item` are type parameters. */
const maps = {
  tuples: '{ a: [text: string, size?: number]; b: [count: number] }',
  mixed: '{ a: string; b: (count: number) => void; c: void; 7: [Date] }',
  optional: '{ a?: string; b: number | undefined; c: undefined }',
  voids: '{ a: void; b: void }',
  none: 'DefaultEvents',
  indexed: 'Record<string, [text: string]>',
  joined: '{ a: void; b?: string } & More',
  'joined-indexed': 'Record<string, any[]> & More',
  'generic-payloads': "{ a: [Item]; b: void; error: Item; 'db:error'?: Item }",
  unknown: 'More',
};

const bases = {
  native: 'EventEmitter<Events>',
  subset: "eventable(Device, { events: {} as Events, exclude: 'eventNames' })",
  'drop-in': 'DropIn<Events>',
};

const prelude = (map, base) => `
  import { eventable, EventEmitter } from 'eventable-kit';
  import type { DefaultEvents, Emitter, EventArguments, ListenerArguments } from 'eventable-kit';
  import DropIn from 'eventable-kit/compat/events';
  import { emitParallel, intercept, iterate, onAny, subscribe, waitFor } from 'eventable-kit/utils';
  declare const anything: any;
  declare function wrap<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result;
  declare function debounce<Run extends (...args: any[]) => unknown>(run: Run): Run;
  class Device { name = ''; }
  function program<More, Item>() {
  type Events = ${map};
  class Base extends ${base} {}
  const bus = new Base();`;

const list = (...items) => items.filter(Boolean).join(', ');

/** Calls `write` with each way to pick one item from each of the lists. */
function combine(firsts, seconds, write) {
  return firsts.flatMap((first) => seconds.flatMap((second) => write(first, second)));
}

const emits = combine(
  ["'a'", "'b'"],
  ['', 'undefined', "'text'", '1', 'anything', '(count) => count'],
  (name, payload) => {
    const args = list(name, payload);
    return [
      `bus.emit(${args});`,
      `emitParallel(bus, ${args});`,
      `bus.emit.call(bus, ${args});`,
      `bus.emit.bind(bus, ${args})();`,
      `wrap(bus.emit)(${args});`,
      `const args: Parameters<typeof bus.emit> = [${args}]; bus.emit(...args);`,
    ];
  },
);

const signatures = combine(
  ["'a'", 'keyof Events', 'string'],
  ['payload?: unknown', 'payload: string', '...args: any[]', '...args: string[]'],
  (name, rest) => [
    `const emit: (name: ${name}, ${rest}) => boolean = bus.emit;`,
    `const target: { emit(name: ${name}, ${rest}): boolean } = bus;`,
    `const bound: (${rest}) => boolean = bus.emit.bind(bus, 'a');`,
    `class Sub extends Base { override emit(name: ${name}, ${rest}) { return true; } }`,
  ],
);

const replacements = [
  'bus.emit(name, ...args)',
  'console.log(name, ...args)',
  '[...args].length',
  'args.every((arg) => arg)',
  'bus.listenerCount(name)',
].map((use) => `bus.emit = (name, ...args) => { void ${use}; return true; };`);

const listeners = [
  '() => {}',
  '(first) => first.length',
  '(first, second) => [first, second]',
  '(...args) => args.length',
  '(first: string) => first',
  'function (this: Device) {}',
  'debounce((first) => first)',
  'wrap((first) => first)',
];

const subscriptions = [
  ...combine(["'a'", "['a', 'b']", '/a/', 'anything'], listeners, (name, listener) => [
    `bus.on(${name}, ${listener});`,
    `bus.off(${name}, ${listener});`,
    `subscribe(bus, ${name}, ${listener});`,
  ]),
  ...listeners.map((listener) => `onAny(bus, ${listener});`),
  'bus.on(anything, (payload) => payload.id);',
];

const generics = combine(
  ['keyof Events', "'a' | 'b'", 'string'],
  ['EventArguments<Events, Name>', 'ListenerArguments<Events, Name>', 'any[]'],
  (names, args) => {
    const emit = `<Name extends ${names}>(name: Name, ...args: ${args})`;
    const on = `<Name extends ${names}>(name: Name, listener: (...args: ${args}) => void)`;
    return [
      `function send${emit} { bus.emit(name, ...args); }`,
      `const emit: ${emit} => boolean = bus.emit;`,
      `class Sub extends Base { override emit${emit} { return super.emit(name, ...args); } }`,
      `function hear${on} { bus.on(name, listener); subscribe(bus, name, listener); }`,
      `class Sub extends Base { override on${on} { return super.on(name, listener); } }`,
      `async function wait<Name extends ${names}>(name: Name) { const args: ${args} = await waitFor(bus, name); }`,
    ];
  },
);

const others = [
  "Promise.resolve(1).then(bus.emit.bind(bus, 'a'));",
  'const send = (...args: Parameters<typeof bus.emit>) => bus.emit(...args);',
  'const hear = (...args: Parameters<typeof bus.on>) => bus.on(...args);',
  'const hear = (...args: Parameters<typeof onAny>) => onAny(...args);',
  'const call = (listener: Parameters<typeof bus.off>[1]) => listener(anything);',
  'const wait: typeof waitFor = async (...args) => await waitFor(...args);',
  'const [payload] = await waitFor(anything, anything); payload.id;',
  "bus.emit('a', ...(await wrap(waitFor)(bus, 'a')));",
  "for await (const args of wrap(iterate)(bus, 'a')) bus.emit('a', ...args);",
  'onAny(bus, (name, ...args) => new EventEmitter().emit(name, ...args));',
  'onAny(bus, (...event) => { const heard: [unknown, ...unknown[]] = event; });',
  'intercept(bus, { emit: (next, name, ...args) => next(name, ...args) });',
  'eventable(Base, { methods: { emit(name, ...args) { return this.super(name, ...args); } } });',
  'const untyped: Emitter = bus;',
  'const native: Emitter<Events> = bus;',
  'const dropIn: DropIn<Events> = bus;',
  "(anything as DropIn<Events> | Emitter<Events>).on('error', () => {});",
  'interface Merged extends Base, Emitter<Events> {}',
  "for (const listener of bus.listeners('a')) bus.off('a', listener);",
  'const names: (string | symbol)[] = bus.eventNames();',
  'const narrower: Emitter<Events> = new EventEmitter<Events & { extra: void }>();',
];

/** A version that refuses one of these under some map has to go on refusing it. */
export const wrongUses = [
  "bus.emit('a', new Date(), new Date());",
  "bus.emit('b', new Date());",
  "bus.emit('misspelt');",
  "bus.on('a', (date: Date) => date);",
  'bus.on([], 1);',
  'const names: string[] = bus.eventNames();',
  "waitFor(bus, 'misspelt');",
];

export const statements = [
  ...emits,
  ...signatures,
  ...replacements,
  ...subscriptions,
  ...generics,
  ...others,
  ...wrongUses,
];

/** Each program has all the statements, from `firstLine` on. */
export const programs = combine(Object.keys(maps), Object.keys(bases), (map, base) => {
  const opening = prelude(maps[map], bases[base]).split('\n');
  const lines = statements.map((statement) => `(async () => { ${statement} });`);
  return {
    file: `${map}.${base}.mts`,
    text: [...opening, ...lines, '}'].join('\n'),
    firstLine: opening.length + 1,
  };
});
