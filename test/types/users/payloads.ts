// Optional payloads, and events that come under other names.
import { EventEmitter } from 'eventable-kit';
import {
  emitParallel,
  iterate,
  onAny,
  pipe,
  subscribe,
  waitFor,
  type Prefixed,
} from 'eventable-kit/utils';

const clock = new EventEmitter<{
  tick?: number;
  tock: number | undefined;
  close: void;
  set: number;
  move?: [x: number];
}>();
clock.emit('tick');
clock.emit('tick', 1);
clock.emit('tock');
clock.emit('close');
clock.emit('close', undefined);
void emitParallel(clock, 'tick');
clock.on('tick', (time) => time?.toFixed());
// @ts-expect-error it is a number
clock.emit('tick', '1');
// @ts-expect-error it has no payload
clock.emit('close', 1);
// @ts-expect-error it is not optional
clock.emit('set');
// @ts-expect-error the tuple says that it is not
clock.emit('move');
// @ts-expect-error the listener may get none
clock.on('tick', (time) => time.toFixed());

const topics = new EventEmitter<Record<string, [text: string]>>();
topics.emit('news', 'text');
// @ts-expect-error every event has a string
topics.emit('news', 1);
// @ts-expect-error it is not optional
topics.emit('news');

export class Timer<More = unknown> extends EventEmitter<{ tick?: number; close: void } & More> {
  run() {
    this.emit('tick');
    this.emit('close', undefined);
    // @ts-expect-error it has no payload
    this.emit('close', 1);
  }
}

interface PlayerEvents {
  play: [track: string];
  volume: number;
  stop: void;
}
const player = new EventEmitter<PlayerEvents>();

export const app = new EventEmitter<Prefixed<PlayerEvents, 'player:'>>();
pipe(player, app, { prefix: 'player:' });
app.on('player:error', (error) => error.message);
subscribe(app, { 'player:error': (error) => error.message });
// @ts-expect-error no pipe carries it
app.on('player:newListener', () => {});
// @ts-expect-error it is an Error
app.on('player:error', (text: string) => text);
new EventEmitter<Prefixed<{ error: number }, 'a:'>>().on('a:error', (code) => code.toFixed());
new EventEmitter<Prefixed<Prefixed<PlayerEvents, 'b:'>, 'a:'>>()
  .on('a:b:error', (error) => error.message)
  .on('a:error', (error) => error.message);
// A map may declare that event itself.
new EventEmitter<Prefixed<PlayerEvents, 'a:'> & { 'a:error': RangeError }>()
  .on('a:error', (error) => error.message)
  .emit('a:error', new RangeError());
new EventEmitter<Prefixed<PlayerEvents, 'a:'> & { 'a:error': [code: number] }>()
  .on('a:error', (code) => code.toFixed())
  .emit('a:error', 1);
new EventEmitter<Prefixed<PlayerEvents, 'a:'> & { 'a:error': Error | null }>().emit(
  'a:error',
  null,
);
interface Hub extends Prefixed<PlayerEvents, 'a:'>, Prefixed<PlayerEvents, 'b:'> {
  'a:error': void;
}
new EventEmitter<Hub>().on('b:error', (error) => error.message).emit('a:error');
export class Shell<More = unknown> extends EventEmitter<Prefixed<PlayerEvents, 'a:'> & More> {
  watch = () => this.on('a:error', (error) => error.message);
}
// An optional event of one's own is left as it is.
new EventEmitter<{ 'db:error'?: unknown }>().emit('db:error', 'text');

new EventEmitter<{ 404: void; play: void }>().on(/^4/, (name: string) => name === '404');

export async function wait() {
  const [name, value] = await waitFor(player, /^(play|stop)$/, {
    timeout: 10,
    filter: (name) => name !== 'stop',
  });
  if (name === 'play') value.toUpperCase();
  // @ts-expect-error no such event
  if (name === 'pause') return;
  for await (const [name, value] of iterate(player, /./, { until: 'stop' })) {
    if (name === 'volume') value.toFixed();
    // @ts-expect-error it may be any event's
    value.toFixed();
  }
  const [first] = await waitFor(player, [/play/, /stop/]);
  first.toUpperCase();
  // @ts-expect-error only a RegExp gives the name first
  await waitFor(player, first === 'play' ? 'stop' : /play/);
  const [anyName, anyValue] = await waitFor(new EventEmitter(), /a/);
  anyName.toUpperCase().concat(anyValue);

  await waitFor(player, 'play', { rejectOn: ['error', 'stop'] });
  await waitFor(player, 'play', { rejectOn: [] });
  await waitFor(new EventTarget(), 'open', { rejectOn: 'close' });
  iterate(player, /play/, { rejectOn: 'stop' });
  // @ts-expect-error no such event
  await waitFor(player, 'play', { rejectOn: 'sotp' });
  // @ts-expect-error no such event
  iterate(player, 'play', { rejectOn: ['sotp'] });
}

onAny(player, (...[name, value]) => {
  if (name === 'play') value.toUpperCase();
  if (name === 'error') value.message.trim();
  // @ts-expect-error it is a number
  if (name === 'volume') value.toUpperCase();
  // @ts-expect-error it may be any event's
  value.toUpperCase();
});
onAny(player, (...event) => event[0] === 'volume' && event[1].toFixed());
onAny(player, () => {});
onAny(player, console.log);
onAny(player, (name) => name.length);
onAny(player, (name, value) => name !== 'error' && value);
onAny(player, (name, first, second, third, fourth) => [
  name,
  first === true,
  second,
  third,
  fourth,
]);
onAny(player, (name, ...args) => new EventEmitter().emit(name, ...args));
onAny(player, (name: string, value?: unknown) => [name, value]);
onAny(player, (...all: unknown[]) => all);
const heard: [name: string, ...args: unknown[]][] = [];
onAny(player, (...event) => heard.push(event));
onAny(new EventEmitter(), (name, value) => value[name]);
export function log<Events>(source: EventEmitter<Events>, lines: unknown[][]) {
  onAny(source, (name, ...args) => lines.push([String(name), args]));
}

const options = { once: true, priority: 1 };
player.on('stop', console.log, options).off('stop', console.log, options);
subscribe(player, 'play', (track) => track.length, { once: true });
// @ts-expect-error it is a boolean
player.on('stop', console.log, { once: 1 });
