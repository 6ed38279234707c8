import {
  eventable,
  Eventable,
  type Emitter,
  type EventsOf,
  type Listenable,
  type ListenableName,
  type ListenerArguments,
} from 'eventable-kit';
import { On } from 'eventable-kit/decorators';
import {
  replay,
  subscribe,
  trace,
  waitFor,
  whileListening,
  pipe,
  intercept,
  iterate,
  onAny,
} from 'eventable-kit/utils';
import { typeOf } from './expect.js';

export class Device {
  protected volume = 1;
  static open(name: string) {
    return name.length;
  }
  load(track: string) {
    return track.length;
  }
  async save(force: boolean) {
    return [force];
  }
}

// A second call makes one map.
export class Parent extends eventable(Device, { events: {} as { parent: [id: number] } }) {}
export const Child = eventable(Parent, {
  events: {} as { child: [id: number] },
  methods: {
    load(track) {
      this.on(['parent', 'child'], (id) => typeOf(id).is<number>());
      return this.super(track);
    },
  },
});
export class Grandchild extends Child {
  override load(track: string) {
    this.emit('parent', this.volume);
    return super.load(track);
  }
}
export const child = new Child().on(['parent', 'child'], (id) => typeOf(id).is<number>());
new (eventable(Child, { observe: 'load' }))().once(['parent', 'child', 'after:load'], () => {});
typeOf({} as keyof EventsOf<typeof Child>).is<'parent' | 'child'>();
export const asParent: Parent = child;
// @ts-expect-error no such event
child.on(['parent', 'chlid'], () => {});
// @ts-expect-error wrong payload
child.emit('child', 'one');

// The second parameter of Emitter.
@Eventable()
export class Job<Extra = unknown> extends Device {
  declare extra: Extra;
  finish() {
    this.emit('done', 2);
    // @ts-expect-error wrong payload
    this.emit('done', '2');
  }
}
export interface Job<Extra = unknown> extends Emitter<{ done: [seconds: number] }, Extra> {}
export class Upload extends Job<{ progress: [percent: number] }> {
  @On('progress', { priority: 1 }) show(_percent: number) {
    this.emit('progress', 1);
  }
}
typeOf(new Upload().on('done', (seconds) => typeOf(seconds).is<number>())).is<Upload>();
typeOf(waitFor(new Upload(), 'progress')).is<Promise<[percent: number]>>();
// @ts-expect-error no such event
new Upload().on('porgress', () => {});

// A generic wrapper.
export function listen<Events, Name extends ListenableName<Events>>(
  source: Listenable<Events>,
  name: Name,
  listener: (...args: ListenerArguments<Events, Name>) => void,
) {
  source.on(name, listener, { priority: 1 });
}
listen(child, 'parent', (id) => typeOf(id).is<number>());
replay(child, ['parent', 'child']);
// @ts-expect-error no such event
replay(child, 'chlid');
// @ts-expect-error a priority is a number
subscribe(child, 'child', () => {}, { priority: 'high' });

// Fields, and functions that are objects.
export const counter = eventable({ count: 0 }, { observe: 'count' });
counter.on('change:count', (count, previous) => typeOf([count, previous]).is<number[]>());
export const Opener = eventable(Device, {
  static: true,
  observe: 'open',
  methods: {
    open(name) {
      this.emit('before:open', name);
      return this.super(name);
    },
  },
});
Opener.on('after:open', (length) => typeOf(length).is<number>()).open('a');
typeOf(waitFor(Opener, 'before:open')).is<Promise<[name: string]>>();
// @ts-expect-error its instances are no emitters
new Opener().on('after:open', () => {});
// @ts-expect-error it is no member of the class itself
eventable(Device, { static: true, observe: 'load' });
intercept(Opener, { open: (next, name) => next(name) }, { static: true });

// trace
export const calls = trace(Parent, { exclude: [/^_/, 'save'] });
calls.on('end', (call) => {
  typeOf(call.method).is<'load' | 'save'>();
  typeOf(call.instance).is<Parent>();
  if (call.method === 'load') typeOf(call.args).is<[track: string]>();
  if (call.failed) typeOf(call.error).is<unknown>();
  else if (call.method === 'save') typeOf(call.result).is<boolean[]>();
});
calls.on('end', ({ method, args, failed, result }) => {
  if (method === 'load' && !failed) typeOf(result + args[0].length).is<number>();
});
// @ts-expect-error it has not ended
calls.on('start', (call) => call.duration);
// @ts-expect-error no such method
trace(Device, { include: 'laod' });
trace(Device, { static: true }).on('start', ({ method }) => typeOf(method).is<'open'>());
trace(new Map<string, number>()).on(
  'end',
  (call) => call.method === 'get' && typeOf(call.args).is<[key: string]>(),
);
void waitFor(calls, 'end').then(([{ duration }]) => typeOf(duration).is<number>());
onAny(calls, (name) => typeOf(name).is<'start' | 'end' | 'error'>());
for (const each of [
  iterate(calls, 'start'),
  pipe(calls, child),
  whileListening(child, 'child', () => {}),
])
  each.close();
