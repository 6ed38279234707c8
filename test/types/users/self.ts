// An object that makes itself eventable, and generic code that is given one.
// The files in this folder are written as a user would write them: with no cast, and no helper type of the kit's.
import { eventable, EventEmitter } from 'eventable-kit';
import { intercept, trace } from 'eventable-kit/utils';

export class Track {
  title = '';
  constructor() {
    eventable(this, { observe: 'title' });
    eventable(this, { observe: ['title', 'play'] });
    // @ts-expect-error no such member
    eventable(this, { observe: 'titel' });
  }
  play() {}
}

export class Album extends EventEmitter<{ 'change:year': [value: number, previous: number] }> {
  year = 0;
  constructor() {
    super();
    eventable(this, { observe: 'year' });
    // @ts-expect-error no such member
    eventable(this, { observe: ['yaer'] });
  }
}

export class Api {
  constructor() {
    trace(this, { include: ['get'] });
    trace(this, { exclude: 'get' }).on('end', (call) => call);
    // @ts-expect-error no such member
    trace(this, { include: ['gte'] });
    eventable(this).on('ready', (port: number) => port);
    // @ts-expect-error a listener is a function
    eventable(this).on('ready', 1);
  }
  get(path: string) {
    return path.length;
  }
}
intercept(new Api(), { get: (next, path) => next(path.trim()) });

export function watch<T extends { save(): void }>(item: T) {
  // @ts-expect-error no such member
  eventable(item, { observe: 'load' });
  trace(item, { include: 'save' });
  return eventable(item, { observe: 'save' });
}
watch({ save() {}, size: 1 })
  .on('after:save', () => {})
  .size.toFixed();
// @ts-expect-error it is not observed
watch({ save() {}, size: 1 }).on('change:size', () => {});

export const counter = eventable(
  {
    n: 0,
    add() {
      return ++this.n;
    },
  },
  { observe: 'add' },
);
counter
  .on('after:add', (total) => total.toFixed())
  .add()
  .toFixed();
// @ts-expect-error it is not observed
counter.on('change:n', () => {});
eventable(
  {
    n: 0,
    add() {
      return this;
    },
  },
  // @ts-expect-error no such member
  { observe: 'sub' },
);
// @ts-expect-error no such member
eventable({}, { observe: 'add' });
