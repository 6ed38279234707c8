// The methods and the utilities as values: bound, stored, wrapped and replaced.
import { EventEmitter } from 'eventable-kit';
import Events from 'eventable-kit/compat/events';
import { iterate, onAny, waitFor } from 'eventable-kit/utils';

declare function logged<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result;
declare function debounce<Run extends (...args: never[]) => unknown>(run: Run): Run;

const door = new EventEmitter<{ open: void; close: void }>();
export const report: (name: 'open' | 'close', detail?: unknown) => boolean = door.emit.bind(door);
(['open', 'close'] as const).forEach(door.emit, door);
export const pass = (...args: Parameters<typeof door.emit>) => door.emit(...args);
// @ts-expect-error no such event
export const misspelt: (name: 'shut') => boolean = door.emit.bind(door);

const clock = new EventEmitter<{ tick?: string; tock: number | undefined; 7: [Date] }>();
const queued: Parameters<typeof clock.emit> = ['tick', 'now'];
clock.emit(...queued);
// @ts-expect-error no event has a boolean
export const wrong: Parameters<typeof clock.emit> = ['tick', true];

export class Job<More = unknown> extends EventEmitter<{ done: void } & More> {
  run(work: Promise<number>) {
    onAny(
      this,
      debounce((name) => name),
    );
    return work.then(this.emit.bind(this, 'done'));
  }
}
export class Hub<More = unknown> extends EventEmitter<Record<string, unknown[]> & More> {
  ping = this.emit.bind(this, 'ping');
}

const dropIn = new Events<{ play: [track: string] }>();
const original = new Events<{ play: [track: string] }>();
dropIn.emit = (name, ...args) => original.emit(name, ...args);

const player = new EventEmitter<{ play: [track: string] }>();
export const remove = (listener: Parameters<typeof player.off>[1]) => listener.name;
player.off('play', function (this: Date) {});

// A name from parsed input is `any`, and is not taken for a RegExp.
const { topic } = JSON.parse('{}');
player.on(topic, (payload) => payload.id);
export async function wait() {
  const [payload] = await waitFor(topic, topic);
  const [track] = await logged(waitFor)(player, 'play');
  for await (const [next] of logged(iterate)(player, 'play')) next.concat(track, payload.id);
  // @ts-expect-error no such event
  await logged(waitFor)(player, 'plya');
}
export const waitLess: typeof waitFor = (emitter, name, options) => waitFor(emitter, name, options);
export const watch = (...args: Parameters<typeof onAny>) => onAny(...args);
watch(player, (name) => name);
