import type { AnyClass, Listener } from '@eventable-kit/core';
import { addHooks, adopt, keepName, profileOf, toArray } from '@eventable-kit/core/internal';
import { hide } from '../shared/emitters';
import { announceAbility, claim, dependantsOf } from './abilities';
import { assertSupported, DEFAULTS, methodsFor, profile } from './methods';
import type { Emitter, EmitterOptions, EventableOptions, Statics } from './types';

type Members = Record<string, unknown>;

/** A class whose instances are emitters. */
export type EventableClass = Statics & { new (): Emitter; prototype: Emitter };

/** The prototypes that have the methods as their own. The original leaves those as they are. */
const installed = new WeakSet<object>();

/** Static members are listed with an `@` before their names. */
function isSelected({ include = [], exclude = [] }: EventableOptions, name: string): boolean {
  const included = toArray(include);
  // With `exclude`, the original takes every other member, whatever `include` says.
  if (exclude.length > 0) return !toArray(exclude).includes(name);
  return included.length === 0 || included.includes(name);
}

function install(Class: AnyClass, options: EventableOptions): void {
  const prototype = Class.prototype as Members;
  const methods = methodsFor(Class as Partial<Statics>);
  const members: Members = {
    '@defaultMaxListeners': 10,
    '@listenerCount': methods.listenerCount,
    ...methods,
  };
  const place = (name: string): [Members, string] => [
    name[0] === '@' ? (Class as object as Members) : prototype,
    name.replace('@', ''),
  ];

  const renames = Object.entries(options.rename ?? {}).map(
    ([from, to]) => [from, to.replace('@', '')] as const,
  );
  for (const [from, to] of renames) {
    if (place(from)[0][to] !== undefined)
      throw new Error(`Rename failed: destination name "${to}" already exists on target class.`);
    if (!(from in members))
      throw new Error(`Rename failed: source method "${place(from)[1]}" not found in Ability.`);
  }
  const names: Record<string, string> = {};
  for (const [name, value] of Object.entries(members)) {
    const [holder, usual] = place(name);
    const renamed = renames.find(([from]) => from === name)?.[1];
    if (renamed ?? isSelected(options, name)) holder[(names[name] = renamed ?? usual)] = value;
  }
  adopt(prototype, { ...profile, names });
  installed.add(prototype);
}

function hook(Class: AnyClass, options: EventableOptions): void {
  const selected = (hooks: object = {}, prefix = ''): object =>
    Object.fromEntries(
      Object.entries(hooks).filter(([name]) => isSelected(options, prefix + name)),
    );
  addHooks(Class, selected(options.methods), selected(options.classMethods, '@'));
}

/** Gives a class the events-ex methods. With no class it makes one, whose `methods` lists them. */
export function eventable(): EventableClass & { methods: Emitter };
export function eventable<Class extends AnyClass>(
  Class: Class,
  options?: EventableOptions,
): Class & Statics & (new (...args: Parameters<Listener>) => Emitter);
export function eventable(Class?: AnyClass, options: EventableOptions = {}): unknown {
  if (!Class) {
    const Eventable = eventable(defineConstructor());
    return hide(Eventable, 'methods', { ...Eventable.prototype });
  }
  const prototype = Class.prototype as object;
  if (installed.has(prototype)) return Class;
  assertSupported(options?.emitterOptions);
  const dependants = dependantsOf(Class, options, (name) => isSelected(options ?? {}, name));
  if (!profileOf(prototype)) {
    // A base class that gets hooks needs the methods that they call.
    const Owner = dependants.find((due) => due.Class !== Class)?.Class ?? Class;
    install(Owner, options ?? {});
    announceAbility(Owner, eventable);
  } else if (!profileOf(prototype)!.callsListenersItself) announceAbility(Class, eventable);
  for (const due of dependants) if (claim(due)) hook(due.Class, due.hooks);
  if (options) hook(Class, options);
  if (options?.emitterOptions) hide(prototype, DEFAULTS, options.emitterOptions);
  return Class;
}

function defineConstructor(): new () => object {
  return keepName('EventEmitter', function (): void {}) as object as new () => object;
}

export const EventEmitter: EventableClass = eventable(defineConstructor());
export type EventEmitter = Emitter;

const Eventable = eventable();

/** The methods, to borrow. */
export const methods: Emitter = Eventable.methods;

/** Makes an emitter, or gives an object the six basic methods. */
export function wrapEventEmitter<Target = unknown>(
  target?: Target | null,
  options?: { emitterOptions?: EmitterOptions },
): Target & Emitter {
  assertSupported(options?.emitterOptions);
  const isNew = target === undefined || target === null;
  const emitter = (isNew ? Object.create(base) : Object(target)) as Target & Emitter;
  if (!isNew) {
    for (const name of ['on', 'once', 'off', 'emit', 'emitAsync', 'setEmitterOptions'])
      hide(emitter, name, Reflect.get(methods, name));
  }
  if (options?.emitterOptions) emitter.setEmitterOptions(options.emitterOptions);
  return emitter;
}

const base: object = Object.entries(methods).reduce(
  (holder, [name, method]) => hide(holder, name, method),
  {},
);
