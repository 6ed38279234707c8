// Private fields that dependants of the originals read. Each is built when it is asked for.
import type { Listener } from '@eventable-kit/core';
import { listenersAt } from '@eventable-kit/core/internal';
import { namesOf } from './emitters';

function defineView(prototype: unknown, key: string, get: (this: object) => unknown): void {
  Object.defineProperty(prototype, key, {
    get,
    // A subclass may have a field of that name for its own ends.
    set(this: object, value: unknown): void {
      Object.defineProperty(this, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
    configurable: true,
  });
}

/** `_eventsCount`: how many events have listeners. */
export function defineEventsCount(prototype: unknown): void {
  defineView(prototype, '_eventsCount', function () {
    return namesOf(this).length;
  });
}

/** `_events`: for each name one entry, or a list of several. It is frozen, since a write would be lost. */
export function defineEvents(
  prototype: unknown,
  entryOf: (raw: Listener, emitter: object) => unknown,
): void {
  defineView(prototype, '_events', function () {
    const view = Object.create(null) as Record<PropertyKey, unknown>;
    for (const name of namesOf(this)) {
      const entries = listenersAt(this, name).map((raw) => entryOf(raw, this));
      view[name] = entries.length === 1 ? entries[0] : Object.freeze(entries);
    }
    return Object.freeze(view);
  });
}
