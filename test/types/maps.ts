import { errorMonitor, EventEmitter, EventEmitterMixin } from 'eventable-kit';
import type { Emitter, EventArguments, EventName, EventsOf, Listenable } from 'eventable-kit';
import { typeOf, type PlayerEvents } from './expect.js';

// @ts-expect-error the helper itself can fail
typeOf(1 as number).is<string>();

// The four forms, in an interface.
const player = new EventEmitter<PlayerEvents>();
player.on('play', (...args) => typeOf(args).is<[track: string, from?: number]>());
player.once('seek', (...args) => typeOf(args).is<[seconds: number]>());
player.prependListener('volume', (...args) => typeOf(args).is<[payload: number]>());
player.addListener('stop', (...args) => typeOf(args).is<[]>());
player.emit('play', 'a');
player.emit('stop');
typeOf(player.emitAsync('volume', 1)).is<Promise<unknown[]>>();
// @ts-expect-error no such event
player.on('pause', () => {});
// @ts-expect-error no such event
player.emit('pause');
// @ts-expect-error wrong payload
player.emit('volume', '1');
// @ts-expect-error missing payload
player.emit('seek');
// @ts-expect-error no payload
player.emit('stop', 1);
// @ts-expect-error wrong listener
player.off('play', (track: number) => track);
// @ts-expect-error no such event
player.listenerCount('pause');
// @ts-expect-error no such event
player.removeAllListeners(['play', 'pause']);

// And in an alias, with awkward payloads and names.
declare const symbol: unique symbol;
type Odd = {
  flag: boolean;
  maybe: string | undefined;
  items: [items: string[]];
  rest: number[];
  loose: unknown;
  fixed: readonly [1];
  optional?: [n: number];
  [symbol]: () => void;
  7: Date;
};
const odd = new EventEmitter<Odd>();
odd.on('flag', (flag) => typeOf(flag).is<boolean>());
odd.on('maybe', (text) => typeOf(text).is<string | undefined>());
odd.on('items', (items) => typeOf(items).is<string[]>());
odd.on('rest', (...numbers) => typeOf(numbers).is<number[]>());
odd.on('loose', (value) => typeOf(value).is<unknown>());
odd.on('fixed', (one) => typeOf(one).is<1>());
odd.on('optional', (n) => typeOf(n).is<number>());
odd.on(7, (date) => typeOf(date).is<Date>()).emit(symbol);
new EventEmitter<HTMLElementEventMap>().on('keydown', (event) => typeOf(event).is<KeyboardEvent>());

// Lists, patterns, contexts and built-in events.
player.on(['seek', 'volume'], (amount) => typeOf(amount).is<number>());
player.on(['play', 'stop'], () => {});
player.on(['play', 'volume'], (first) => typeOf(first).is<string | number>());
// @ts-expect-error it must take both payloads
player.on(['play', 'volume'], (track: string) => track);
player.on(/^s/, (name, ...args) => [
  typeOf(name).is<keyof PlayerEvents>(),
  typeOf(args).is<unknown[]>(),
]);
player.on('stop', function () {
  typeOf(this).is<Emitter<PlayerEvents>>();
});
player.on(
  'stop',
  function () {
    typeOf(this).is<Date>();
  },
  { context: new Date() },
);
player
  .on('error', (error) => typeOf(error).is<Error>())
  .on(errorMonitor, () => {})
  .on(EventEmitter.errorMonitor, () => {});
player.on('error', (error: unknown) => error);
player.on('newListener', (name) => typeOf(name).is<EventName | RegExp>());
new EventEmitter<{ error: RangeError }>().on('error', (error) => typeOf(error).is<RangeError>());

// With no map, anything passes.
new EventEmitter()
  .on('any', (a: string, b: number) => a + b)
  .on(Symbol(), (a) => a.b)
  .emit(1, 2, 3);
Object.assign({ size: 1 }, EventEmitterMixin)
  .on('a', () => {})
  .size.toFixed();

// Subclasses keep their own type and may override.
export class Bus extends EventEmitter<PlayerEvents> {
  size = 0;
}
export class Traced extends Bus {
  override emit<Name extends keyof PlayerEvents>(
    name: Name,
    ...args: EventArguments<PlayerEvents, Name>
  ): boolean {
    return super.emit(name, ...args);
  }
}
typeOf(new Bus({ maxListeners: 1 }).on('stop', () => {}).setMaxListeners(2)).is<Bus>();
typeOf({} as EventsOf<Bus>).is<PlayerEvents>();
typeOf({} as EventsOf<typeof Bus>).is<PlayerEvents>();
export function Old(this: object) {
  EventEmitter.call(this);
}

// A generic base class emits its own events, and subclasses add theirs.
export abstract class Service<Extra = object> extends EventEmitter<
  { ready: [port: number] },
  Extra
> {
  start() {
    this.on('ready', (port) => typeOf(port).is<number>()).emit('ready', 80);
    // @ts-expect-error wrong payload
    this.emit('ready', '80');
  }
}
export class Mailer extends Service<{ sent: [to: string] }> {}
new Mailer()
  .on('sent', (to) => typeOf(to).is<string>())
  .on('ready', (port) => typeOf(port).is<number>())
  .emit('sent', 'a');
// @ts-expect-error no such event
new Mailer().emit('lost');
typeOf({} as keyof EventsOf<Mailer>).is<'ready' | 'sent'>();

export class Box<Item> extends EventEmitter<{ put: [item: Item] }> {
  put(item: Item) {
    this.emit('put', item);
    this.on('put', (stored) => this.put(stored));
  }
}

// A richer emitter passes for a narrower one, and not the other way round.
declare function watch(source: Listenable<{ volume: number }>): void;
declare function drive(target: Emitter<{ volume: number; stop: void }>): void;
declare function anything(target: Emitter): void;
for (const rich of [player, new Bus()] as const) [watch(rich), drive(rich), anything(rich)];
watch(new Traced());
drive(new Bus());
anything(new Bus());
export const ready: Emitter<{ ready: [port: number] }> = new Mailer();
// @ts-expect-error it lacks stop
drive(new EventEmitter<{ volume: number }>());
// @ts-expect-error its payload differs
watch(new EventEmitter<{ volume: string }>());
// @ts-expect-error a Listenable cannot emit
(player as Listenable<PlayerEvents>).emit('stop');

// Generic code can hand on a name and its arguments.
export function forward<Events, Name extends keyof Events>(
  target: Emitter<Events>,
  name: Name,
  ...args: EventArguments<Events, Name>
) {
  target.on(name, () => {}).emit(name, ...args);
}

export function listenTo<Pattern extends RegExp>(pattern: Pattern, text: string, unknown: never) {
  player.on(pattern, () => {}).off(pattern, () => {});
  player.on<'play'>(/^play$/, (name) => typeOf(name).is<'play'>());
  player.on(unknown, () => {});
  // @ts-expect-error any string is not a name
  player.on(text, () => {});
  // @ts-expect-error it needs a listener
  player.on('play');
}

export class Counted extends EventEmitter {
  override listenerCount(name: string) {
    return super.listenerCount(name);
  }
  override removeAllListeners(name: string) {
    return super.removeAllListeners(name);
  }
}
