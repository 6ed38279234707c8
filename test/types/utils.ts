import { eventable, EventEmitter } from 'eventable-kit';
import {
  allOff,
  bindMethods,
  dispatch,
  dispatchAsync,
  emitParallel,
  hasListeners,
  iterate,
  onAny,
  pipe,
  subscribe,
  trace,
  transform,
  transformAsync,
  unify,
  waitFor,
  whileListening,
  type EmitterEvent,
  type PipeOptions,
} from 'eventable-kit/utils';
import { typeOf, type PlayerEvents } from './expect.js';

interface StoreEvents extends PlayerEvents {
  get: [event: EmitterEvent<string>, key: string];
  title: (event: EmitterEvent, title: string, page: number) => string | undefined;
}

export class Store extends EventEmitter<StoreEvents> {
  async read() {
    typeOf(await waitFor(this, 'volume')).is<[payload: number]>();
    typeOf(dispatch(this, 'get', 'key').result).is<string | undefined>();
  }
}
export class Service<Extra> extends EventEmitter<{ ready: [port: number] }, Extra> {
  idle() {
    return hasListeners(this, 'ready');
  }
}
const store = new Store();
const renamed = eventable(
  {},
  { events: {} as PlayerEvents, rename: { on: 'listen' }, exclude: 'emit' },
);
declare const foreign: EventTarget;

allOff(store, 'play');
allOff(foreign, 'anything');
// @ts-expect-error no such event
allOff(store, 'pause');
// @ts-expect-error no such event
hasListeners(renamed, 'pause');
unify(store, renamed);
export const link = pipe(store, renamed, { events: ['play', 'stop'] });
pipe(foreign, store, { events: ['click'] })[Symbol.dispose]();
pipe(store, foreign, 'trigger').close();
// @ts-expect-error no such event
pipe(store, renamed, { events: ['pause'] });

subscribe(renamed, 'volume', (volume) => typeOf(volume).is<number>());
subscribe(store, {
  play: (track) => typeOf(track).is<string>(),
  seek: [(seconds) => typeOf(seconds).is<number>()],
});
subscribe(renamed, /a/, (name) => typeOf(name).is<keyof PlayerEvents>());
subscribe(foreign, 'click', (event: MouseEvent) => event.x);
subscribe(foreign, { click: (event) => event.x });
// @ts-expect-error no such event
subscribe(store, { pause() {} });
// @ts-expect-error wrong listener
subscribe(store, 'volume', (volume: string) => volume);
onAny(renamed, (name, ...args) => [
  typeOf(name).is<keyof PlayerEvents | 'error'>(),
  typeOf(args).is<unknown[]>(),
]);

export const waiting = waitFor(store, 'seek', {
  filter: (seconds) => typeOf(seconds).is<number>(),
});
typeOf(waiting).is<Promise<[seconds: number]>>();
typeOf(waitFor(new Service<{ sent: string }>(), 'sent')).is<Promise<[payload: string]>>();
// @ts-expect-error no such event
waitFor(store, 'pause');
export const iterator = iterate(renamed, 'volume', { until: 'stop' });
export async function read() {
  for await (const [volume] of iterator) typeOf(volume).is<number>();
  const [event] = await waitFor(foreign, 'click');
  return event.x;
}
// @ts-expect-error no such event
iterate(store, 'volume', { until: 'pause' });

emitParallel(store, 'play', 'a');
emitParallel(new EventEmitter(), 'any', 1, 2);
// @ts-expect-error wrong payload
emitParallel(store, 'play', 1);

export const event = dispatch(store, 'get', 'key');
typeOf(event).is<EmitterEvent<string>>();
typeOf(dispatch(new EventEmitter(), 'any', 1)).is<EmitterEvent>();
// @ts-expect-error wrong argument
dispatch(store, 'get', 1);
// @ts-expect-error its listeners take no event
dispatch(store, 'play');
typeOf(transform(store, 'title', 'Home', 1)).is<string>();
typeOf(transform(new EventEmitter(), 'any', new Date())).is<Date>();
// @ts-expect-error wrong value
transform(store, 'title', 1, 1);

export const api = bindMethods(store, { size: 1 }, ['on']);
api.on('volume', (volume) => typeOf(volume).is<number>());
bindMethods(store, {}).emit('stop');
bindMethods(renamed, {}, 'listen').listen('stop', () => {});
// @ts-expect-error not bound
api.emit;

typeOf(dispatchAsync(store, 'get', 'key')).is<Promise<EmitterEvent<string>>>();
typeOf(transformAsync(store, 'title', 'Home', 1)).is<Promise<string>>();
// @ts-expect-error wrong argument
dispatchAsync(store, 'get', 1);
// @ts-expect-error wrong value
transformAsync(store, 'title', 1, 1);

whileListening(store, 'play', () => () => {}).close();
whileListening(renamed, 'stop', () => {});
// @ts-expect-error no such event
whileListening(store, 'pause', () => {});
// @ts-expect-error a promise cannot stop the source
whileListening(store, 'play', async () => () => {});

const numbers = new EventEmitter<{ tick: [number]; stop: void; wide: [string | number, 1] }>();
const strings = new EventEmitter<{
  tick: [string];
  stop: [reason?: string];
  wide: [string, 1, 2];
}>();
// @ts-expect-error tick fits in neither direction
pipe(numbers, strings);
// @ts-expect-error it is among the events
pipe(numbers, strings, { events: ['stop', 'tick'] });
// @ts-expect-error another option does not help
pipe(numbers, strings, { signal: undefined });
// @ts-expect-error emitAsync takes the same arguments
pipe(numbers, strings, 'emitAsync');
// @ts-expect-error nor can they be unified
unify(numbers, strings);
// @ts-expect-error whichever way the class was made
unify(eventable({}, { events: {} as { tick: string }, include: 'on' }), numbers);
// @ts-expect-error a misspelt option is still one
pipe(numbers, numbers, { events: 'stop', singal: undefined });
pipe(numbers, strings, { events: ['stop', 'wide'] });
pipe(numbers, strings, { events: 'stop' });
pipe(numbers, strings, { events: [] });
pipe(numbers, strings, { emitMethod: 'translate' });
pipe<{ stop: void }>(numbers, strings, 'emit');
pipe(numbers, new EventEmitter());
pipe(new EventEmitter(), numbers);
unify(numbers, new EventEmitter());
unify(foreign, numbers);
unify(numbers, { on() {}, emit() {} });
for (const target of [store, numbers, foreign]) pipe(store, target);
[store, renamed].reduce((a, b) => (unify(a, b), a));
export const piper: (source: object, target: object) => unknown = pipe;
export const joiner: (a: object, b: object) => void = unify;

export function joinAny<One, Other>(one: EventEmitter<One>, other: EventEmitter<Other>) {
  pipe(one, other);
  pipe(one, numbers);
  pipe(numbers, other, { events: 'tick' });
  unify(one, other);
}
export function joinObjects<One extends object, Other extends Store>(
  one: One,
  other: Other,
  options: PipeOptions,
  method: string | symbol,
) {
  pipe(one, other, options);
  pipe(other, one, method);
  pipe(store, one);
  unify(one, other);
  unify(other, one);
}
export class Relay<Extra> extends Service<Extra> {
  join(other: this, loose: ReturnType<typeof JSON.parse>) {
    pipe(this, other);
    pipe(store, this);
    pipe(loose, this);
    unify(this, loose);
    unify(other, this);
  }
}
export function listenTo<Events, Name extends keyof Events & string>(
  emitter: EventEmitter<Events>,
  name: Name,
) {
  subscribe(emitter, name, () => {});
  subscribe(store, 'play' as ReturnType<typeof JSON.parse>, () => {});
  subscribe(store, {} as ReturnType<typeof JSON.parse>, { priority: 1 });
}

class Pages {
  *count(): Generator<number, string> {
    return (yield 1, 'done');
  }
  async *read(): AsyncGenerator<number, boolean> {
    return (yield 1, true);
  }
  async size(): Promise<number> {
    return 1;
  }
}
trace(Pages, { generators: true, samePromise: true }).on('end', (call) => {
  if (call.failed) return;
  if (call.method === 'count') typeOf(call.result).is<string | undefined>();
  if (call.method === 'read') typeOf(call.result).is<boolean | undefined>();
  if (call.method === 'size') typeOf(call.result).is<number>();
});
for (const calls of [
  trace(Pages),
  trace(Pages, { generators: false }),
  trace<Pages>(new Pages()),
]) {
  calls.on('end', (call) => {
    if (!call.failed && call.method === 'count')
      typeOf(call.result).is<Generator<number, string>>();
  });
}
// @ts-expect-error a misspelt option
trace(Pages, { generator: true });
