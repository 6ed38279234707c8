// What the compiler says of the commonest mistakes.
import { scratch, tsc } from './support';

const MAP = '{ play: [track: string]; stop: void }';
const NAMES = `"play" | "stop" | keyof BuiltInEvents`;
const wrongName = `Argument of type '"plya"' is not assignable to parameter of type '${NAMES} | readonly (${NAMES})[]'.`;
const wrongNameOfUtility = `Argument of type '"plya"' is not assignable to parameter of type 'OneOrMore<${NAMES}>'.`;
const mistakes = [
  ["player.on('plya', () => {});", wrongName],
  ["player.once('plya', () => {});", wrongName],
  ["player.off('plya', () => {});", wrongName],
  ["few.on('plya', () => {});", wrongName],
  [
    "player.emit('plya');",
    `Argument of type '"plya"' is not assignable to parameter of type '"play" | "stop"'.`,
  ],
  [
    "player.emit('play', 1);",
    "Argument of type 'number' is not assignable to parameter of type 'string'.",
  ],
  ["player.on('play');", 'Expected at least 2 arguments, but got 1.'],
  ["player.emit('play');", 'Expected 2 arguments, but got 1.'],
  [
    "player.on('play', (track: number) => track);",
    "Argument of type '(track: number) => number' is not assignable to parameter of type '(this: Emitter<{ play: [track: string]; stop: void; }>, track: string) => unknown'.",
  ],
  [
    "eventable({ load() {} }, { observe: 'laod' });",
    `Type '"laod"' is not assignable to type '"load" | readonly "load"[] | undefined'.`,
  ],
  ...[
    "subscribe(player, 'plya', () => {});",
    "subscribe(player, 'plya', () => {}, { priority: 1 });",
    "waitFor(player, 'plya');",
    "iterate(player, 'plya');",
  ].map((code) => [code, wrongNameOfUtility]),
  ["subscribe(player, ['plya'], () => {});", `Type '"plya"' is not assignable to type '${NAMES}'.`],
  [
    "pipe(player, few, { events: ['plya'] });",
    `Type '"plya"' is not assignable to type 'RegExp | ${NAMES}'.`,
  ],
  ...['pipe', 'unify'].map((join) => [
    `${join}(player, new EventEmitter<{ play: [number] }>());`,
    `Argument of type 'Emitter<{ play: [number]; }>' is not assignable to parameter of type 'Emitter<{ play: [number]; }> & NoInfer<NoClashIn<"play">>'.`,
  ]),
];

function complaintsAbout(file) {
  try {
    return tsc(
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--noErrorTruncation',
      '--module',
      'nodenext',
      file,
    );
  } catch (error) {
    return error.message;
  }
}

test('each mistake gets one message, which names what is valid', () => {
  const file = scratch(
    'messages/mistakes.mts',
    `import { eventable, EventEmitter } from 'eventable-kit';
    import { iterate, pipe, subscribe, unify, waitFor } from 'eventable-kit/utils';
    const player = new EventEmitter<${MAP}>();
    const few = eventable({}, { events: {} as ${MAP}, include: 'on' });
    ${mistakes.map(([code]) => code).join('\n')}`,
  );
  const messages = [...complaintsAbout(file).matchAll(/error TS\d+: (.*)/g)].map(
    (match) => match[1],
  );
  expect(messages).toEqual(mistakes.map(([, message]) => message));
});

test("after a second eventable(), a wrong name gets the whole map's message", () => {
  const file = scratch(
    'messages/subclass.mts',
    `import { eventable } from 'eventable-kit';
    class Parent extends eventable(class {}, { events: {} as { play: [track: string] } }) {}
    const child = new (eventable(Parent, { events: {} as { stop: void } }))();
    child.on('plya', () => {});
    child.off('plya', () => {});`,
  );
  const lines = complaintsAbout(file)
    .split('\n')
    .filter((line) => line.startsWith(' '));
  expect(lines.map((line) => line.trim())).toEqual(
    [wrongName, wrongName].flatMap((message) => [
      'The last overload gave the following error.',
      message,
    ]),
  );
});
