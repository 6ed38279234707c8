import type { EventName, Listener } from '@eventable-kit/core';
import { reportChanges, wrapFunction } from '@eventable-kit/core/support';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { defineDecorator, misplaced, type Site } from './site';
import type { ObservedDecorator } from './types';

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
    const set = wrapFunction(site.parts.set!, (beneath) => observing(site, beneath, name));
    return site.replace({ get: site.parts.get, set });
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
  // A standard decorator on a setter is not given the getter, which is then found on the object.
  const report = reportChanges(set, site.private ? Symbol() : site.member, name, site.parts.get);
  return function (this: unknown, value: unknown): void {
    assertCanEmit(site, this);
    report.call(this, value);
  };
}
