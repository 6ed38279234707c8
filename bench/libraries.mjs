// How to get an emitter class from each library. A process loads only the one it measures.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** For libraries that extend a base class: a fresh subclass at each call. */
const extending = (Base) => ({ defineClass: () => class extends Base {} });

async function kit(core = 'eventable-kit', utils = 'eventable-kit/utils') {
  const { eventable, EventEmitter, EventEmitterMixin } = await import(core);
  const { intercept, pipe, unify, emitParallel } = await import(utils);
  return {
    defineClass: () => eventable(class {}),
    defineSubclass: () => class extends EventEmitter {},
    defineMixedClass: () => Object.assign(class {}.prototype, EventEmitterMixin).constructor,
    eventable,
    intercept,
    pipe,
    unify,
    emitSerial: (emitter, value) => emitter.emitAsync('a', value),
    emitParallel: (emitter, value) => emitParallel(emitter, 'a', value),
  };
}

/** The browser build, bundled as an application would have it. */
async function bundledKit() {
  const { bundle } = await import('./bundle.mjs');
  const code = bundle("export * from 'eventable-kit'; export * from 'eventable-kit/utils';");
  const url = `data:text/javascript,${encodeURIComponent(code)}`;
  return kit(url, url);
}

async function emittery(specifier) {
  return {
    ...extending((await import(specifier)).default),
    emitSerial: (emitter, value) => emitter.emitSerial('a', value),
    emitParallel: (emitter, value) => emitter.emit('a', value),
  };
}

/**
 * `lacks` lists what a library cannot do, so those scenarios are left out for it. `flags` go to Node.
 * mitt and nanoevents have no class, so their objects are used as they come.
 */
export const libraries = {
  kit: { load: kit },
  'kit, no eval': { load: kit, flags: ['--disallow-code-generation-from-strings'] },
  'kit, browser': { load: bundledKit },
  'node:events': {
    lacks: ['unify'],
    load: () => ({
      ...extending(require('node:events')),
      pipe: (source, target) => source.on('a', (...args) => target.emit('a', ...args)),
    }),
  },
  'bare method': { load: () => ({ create: () => ({}) }) },
  eventemitter3: { load: () => extending(require('eventemitter3')) },
  tseep: { load: () => extending(require('tseep').EventEmitter) },
  'tseep, no eval': { load: () => extending(require('tseep/lib/ee-safe').EventEmitter) },
  eventemitter2: { load: () => extending(require('eventemitter2')) },
  mitt: {
    lacks: ['once', 'class'],
    load: () => ({ create: require('mitt') }),
  },
  nanoevents: {
    lacks: ['once', 'off', 'class'],
    load: async () => ({ create: (await import('nanoevents')).createNanoEvents }),
  },
  'events-ex': {
    lacks: ['observe', 'intercept'],
    load() {
      const { eventable } = require('events-ex');
      return { defineClass: () => eventable(class {}), eventable };
    },
  },
  'event-emitter': {
    load: () => ({
      create: require('event-emitter'),
      pipe: require('event-emitter/pipe'),
      unify: require('event-emitter/unify'),
    }),
  },
  emittery: { load: () => emittery('emittery') },
  events: { load: () => extending(require('events/')) },
  'compat/events': { load: () => extending(require('eventable-kit/compat/events')) },
  'compat/eventemitter3': { load: () => extending(require('eventable-kit/compat/eventemitter3')) },
  'compat/emittery': { load: () => emittery('eventable-kit/compat/emittery') },
};

export async function loadLibrary(name) {
  const library = await libraries[name].load();
  if (library.create) return library;
  const Emitter = library.defineClass();
  return { ...library, create: () => new Emitter() };
}
