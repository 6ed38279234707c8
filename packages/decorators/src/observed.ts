import type { EventName, Listener } from '@eventable-kit/core';
import { emitOwn, findDescriptor } from '@eventable-kit/core/internal';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { defineDecorator, misplaced, type Site } from './site';
import type { ObservedDecorator } from './types';
import { passFor } from './wrap-member';

/**
 * On an `accessor` or a setter: emits `(value, previous)` when the value changes by `Object.is`.
 *
 * @example
 * ```ts
 * class Deck extends EventEmitter<{ volume: [value: number, previous: number] }> {
 *   @Observed('volume') accessor volume = 5;
 * }
 * ```
 */
export function Observed<const Name extends EventName>(name: Name): ObservedDecorator<Name>;
export function Observed(name: EventName): unknown {
  assertName(name, 'name for @Observed(…)');
  return defineDecorator('Observed', (site) => {
    assertObservable(site);
    declare(site, 'observed', [name]);
    const set = site.parts.set!;
    return site.replace({ get: site.parts.get, set: passFor(set, observing(site, set, name)) });
  });
}

function assertObservable(site: Site): void {
  const { kind, member } = site;
  if (kind === 'field')
    misplaced(
      site,
      'a plain field cannot be watched',
      `Write 'accessor ${String(member)}', or use a setter`,
    );
  if (kind !== 'accessor' && kind !== 'setter')
    misplaced(site, `it is not settable (${kind})`, 'Decorate an accessor or a setter');
  if (kind === 'setter' && site.private)
    misplaced(site, 'a #private setter cannot be read back', 'Use an accessor');
}

function observing(site: Site, set: Listener, name: EventName): Listener {
  /** For a setter with no getter, the value is the last one assigned. */
  const assigned = new WeakMap<object, unknown>();
  return function (this: unknown, value: unknown): void {
    assertCanEmit(site, this);
    // A standard decorator on a setter is not given the getter.
    const get = site.parts.get ?? findDescriptor(this, site.member)?.get;
    const previous = get ? get.call(this) : assigned.get(this);
    set.call(this, value);
    if (!get) assigned.set(this, value);
    // Read back, because a setter may clamp or ignore what it is given.
    const current = get ? get.call(this) : value;
    if (!Object.is(current, previous)) emitOwn(this, name, current, previous);
  };
}
