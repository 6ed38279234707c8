/** A drop-in for `event-emitter` 0.3. */
import type { DefaultEvents, EventName } from '@eventable-kit/core';
import { addQuietly, brand, removeFirstQuietly } from '@eventable-kit/core/internal';
import { emit as emitQuietly } from '../shared/emit-quietly';
import { assertCallable } from '../shared/guards';
import { EXACT, onceWrapper } from '../shared/registrations';

declare namespace ee {
  type EventListener = (...args: DefaultEvents[string][]) => void;
  type EmitterMethod = (name: EventName, listener: EventListener) => Emitter;
  interface Emitter {
    emit(name: EventName, ...args: unknown[]): void;
    on: EmitterMethod;
    once: EmitterMethod;
    off: EmitterMethod;
  }
}

/** The four methods, to borrow or to put on a prototype. */
export const methods = brand(
  {
    on(this: ee.Emitter, name: EventName, listener: ee.EventListener): ee.Emitter {
      assertCallable(listener);
      addQuietly(this, name, listener);
      return this;
    },
    once(this: ee.Emitter, name: EventName, listener: ee.EventListener): ee.Emitter {
      assertCallable(listener);
      addQuietly(this, name, onceWrapper(this, name, listener));
      return this;
    },
    off(this: ee.Emitter, name: EventName, listener: ee.EventListener): ee.Emitter {
      assertCallable(listener);
      removeFirstQuietly(this, name, listener, EXACT);
      return this;
    },
    emit(this: object, name: EventName, ...args: unknown[]): void {
      emitQuietly.call(this, name, ...args);
    },
  },
  {},
);

function install(target: object): object {
  for (const [name, value] of Object.entries(methods) as [string, unknown][]) {
    Object.defineProperty(target, name, {
      value,
      writable: true,
      configurable: true,
      enumerable: false,
    });
  }
  return target;
}

const base = install({});

/** Makes an emitter, or makes an object or a prototype one. */
function ee<Target = unknown>(target?: Target | null): Target & ee.Emitter {
  const emitter =
    target === undefined || target === null
      ? (Object.create(base) as object)
      : install(Object(target) as object);
  return emitter as Target & ee.Emitter;
}
ee.methods = methods;

export default ee;
