// One shape for every library, for the scenarios to use in a process or in a page.

const creating = (library) => {
  const Emitter = library.defineClass();
  return { ...library, create: () => new Emitter() };
};

/** For libraries that extend a base class: a fresh subclass at each call. */
export const extending = (Base) => creating({ defineClass: () => class extends Base {} });

export function fromKit({ eventable, withEvents, EventEmitter, EventEmitterMixin }, utils) {
  const { intercept, pipe, trace, unify, emitParallel } = utils;
  return creating({
    defineClass: () => eventable(class {}),
    defineSubclass: () => class extends EventEmitter {},
    defineClassWithEvents: () => class extends withEvents(class {}) {},
    defineMixedClass: () => Object.assign(class {}.prototype, EventEmitterMixin).constructor,
    eventable,
    withEvents,
    intercept,
    pipe,
    pipeWithPrefix: (source, target) => pipe(source, target, { prefix: 'source:' }),
    trace,
    unify,
    emitSerial: (emitter, value) => emitter.emitAsync('a', value),
    emitParallel: (emitter, value) => emitParallel(emitter, 'a', value),
  });
}
