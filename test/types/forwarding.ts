// Pipes that rename or listen, removing by context, and the lite entry.
import { eventable, EventEmitter, type EventsOf } from 'eventable-kit';
import * as lite from 'eventable-kit/lite';
import {
  allOff,
  describeEmitter,
  onAny,
  pipe,
  trace,
  type PipeOptions,
  type Prefixed,
} from 'eventable-kit/utils';
import { typeOf, type PlayerEvents } from './expect.js';

declare const secret: unique symbol;
type Odd = Prefixed<{ a: [1]; 7: void; [secret]: [2] }, 'x:'>;
typeOf({} as Omit<Odd, 'x:error'>).is<{ 'x:a': [1]; 'x:7': void; [secret]: [2] }>();

const player = new EventEmitter<PlayerEvents>();
export const app = new EventEmitter<Prefixed<PlayerEvents, 'player:'> & { play: [1]; halt: [1] }>();
app.on('player:volume', (volume) => typeOf(volume).is<number>());

pipe(player, app, { prefix: 'player:' });
pipe(player, app, { prefix: 'player:', rename: { error: 'failed', stop: 'halted' } });
pipe(player, app, { rename: { play: 'player:play' } });
pipe(player, app, { events: ['stop'], rename: { volume: 'player:play' } });
pipe(player, app, { events: /^s/ });
pipe(player, app, { events: [/^s/, 'volume'] });
pipe(player, new EventEmitter(), { events: ['play'], listen: true, rename: { play: secret } });
pipe(new EventEmitter(), app, { rename: { anything: 'halt' }, prefix: 'a' });
// @ts-expect-error play clashes under its own name
pipe(player, app, { rename: { stop: 'halted' } });
// @ts-expect-error it does so beside a RegExp too
pipe(player, app, { events: [/^s/, 'play'] });
// @ts-expect-error volume clashes under its new name
pipe(player, app, { prefix: 'player:', rename: { volume: 'player:play' } });
// @ts-expect-error and under a prefix
pipe(player, new EventEmitter<{ 'a:volume': string }>(), { prefix: 'a:' });
// @ts-expect-error no such event
pipe(player, app, { prefix: 'player:', rename: { plya: 'begin' } });
// @ts-expect-error nor beside one that there is
pipe(player, app, { prefix: 'player:', rename: { play: 'start', sotp: 'end' } });
// @ts-expect-error a name is no object
pipe(player, app, { prefix: 'player:', rename: { play: {} } });

export function connect(prefix: string, options: PipeOptions<PlayerEvents>, any: PipeOptions) {
  pipe(player, app, { prefix });
  pipe(player, player, options);
  pipe(new EventEmitter(), player, any);
}
export function relay<Events>(source: EventEmitter<Events>, options: PipeOptions<Events>) {
  pipe(source, app, options);
  pipe(source, app, { prefix: 'other:' });
}
onAny(player, () => {}, { events: [/^s/, 'play'] });

allOff(player, { context: app });
allOff(player, 'play', { context: app });
// @ts-expect-error it needs a context
allOff(player, {});
// @ts-expect-error which cannot be undefined
allOff(player, 'play', { context: undefined });
typeOf(describeEmitter(player).listeners[0]!.priority).is<number>();

export class Device {
  static open() {}
  load(_track: string) {}
}
trace<typeof Device>(Device, { static: true }).on('end', (call) =>
  typeOf(call.method).is<'open'>(),
);
// @ts-expect-error it is no static method
trace(Device, { static: true, include: 'load' });

export const Deck = lite.eventable(Device, { events: {} as PlayerEvents, exclude: 'once' });
new Deck().on('volume', (volume) => typeOf(volume).is<number>()).load('a');
typeOf({} as EventsOf<typeof Deck>).is<PlayerEvents>();
new (eventable(Deck, { observe: 'load' }))().on('before:load', () => {}).emit('stop');
lite.eventable(Device, { static: true, maxListeners: 1 }).on('a', () => {});
// @ts-expect-error it was left out
new Deck().once;
// @ts-expect-error it is in the main entry
lite.eventable(Device, { observe: 'load' });
// @ts-expect-error it is in the main entry
lite.eventable(Device, { methods: {} });
// @ts-expect-error it is in the main entry
lite.Eventable({ classMethods: { open() {} } });

@lite.Eventable({ rename: { on: 'listen' } })
export class Radio extends Device {}
@lite.Eventable
export class Tuner extends Device {}
export interface Tuner extends lite.Emitter<PlayerEvents> {}
export const bus: EventEmitter<PlayerEvents> = new lite.EventEmitter<PlayerEvents>();
