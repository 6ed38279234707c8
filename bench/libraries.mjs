// How to get an emitter class from each library. A process loads only the one it measures.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { tool } from '../scripts/runtimes.mjs';
import { extending, fromKit } from './adapters.mjs';
import { evaluate } from './workload.mjs';

const require = createRequire(import.meta.url);
const fromTools = createRequire(tool('../package.json'));

/** The function that an expression with standard decorators is, as TypeScript compiles it. */
function compileClass(source) {
  const compilerOptions = { target: 'es2022' };
  const { outputText } = require('typescript').transpileModule(`return ${source}`, {
    compilerOptions,
  });
  return evaluate(`(() => { ${outputText} })()`);
}

async function kit() {
  const [core, utils] = [await import('eventable-kit'), await import('eventable-kit/utils')];
  const loadFeatures = async () => ({
    ...core,
    ...utils,
    ...(await import('eventable-kit/decorators')),
    compileClass,
  });
  const lite = await import('eventable-kit/lite');
  return { ...fromKit(core, utils), loadFeatures, defineLiteClass: () => lite.eventable(class {}) };
}

function mobx() {
  // Its development build has checks that an application does not ship.
  process.env.NODE_ENV = 'production';
  const mobx = require('mobx');
  return { mobx, loadFeatures: () => ({ mobx, compileClass }) };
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
  'node:events': {
    lacks: ['unify'],
    load: () => ({
      ...extending(require('node:events')),
      pipe: (source, target) => source.on('a', (...args) => target.emit('a', ...args)),
      pipeWithPrefix: (source, target) =>
        source.on('a', (...args) => target.emit('source:a', ...args)),
    }),
  },
  tracingChannel: { load: () => require('node:diagnostics_channel') },
  MobX: { load: mobx },
  'bare method': { load: () => ({ create: () => ({}) }) },
  eventemitter3: { load: () => extending(require('eventemitter3')) },
  tseep: { load: () => extending(require('tseep').EventEmitter) },
  'tseep, no eval': { load: () => extending(require('tseep/lib/ee-safe').EventEmitter) },
  eventemitter2: { load: () => extending(require('eventemitter2')) },
  mitt: {
    lacks: ['once', 'class'],
    load: () => ({ create: fromTools('mitt') }),
  },
  nanoevents: {
    lacks: ['once', 'off', 'class'],
    load: async () => ({
      create: (await import(pathToFileURL(tool('nanoevents/index.js')))).createNanoEvents,
    }),
  },
  'events-ex': {
    lacks: ['observe', 'intercept'],
    load() {
      const { eventable } = require('events-ex');
      const Emitter = eventable(class {});
      return { defineClass: () => eventable(class {}), create: () => new Emitter(), eventable };
    },
  },
  'event-emitter': {
    lacks: ['pipeWithPrefix'],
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

export const loadLibrary = async (name) => libraries[name].load();
