import type { EventName, Listener } from '@eventable-kit/core';
import { observedField, reportChanges, wrapFunction } from '@eventable-kit/core/support';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { defineDecorator, misplaced, type Site } from './site';
import type { ObservedDecorator } from './types';

/**
 * On a field, an `accessor` or a setter: emits `(value, previous)` when the value changes by `Object.is`.
 *
 * @example
 * ```ts
 * class Deck extends EventEmitter<{ volume: [value: number, previous: number] }> {
 *   @Observed('volume') volume = 5;
 * }
 * ```
 */
export function Observed<const Name extends EventName>(name: Name): ObservedDecorator<Name>;
export function Observed(name: EventName): unknown {
  assertName(name, 'name for @Observed(…)');
  return defineDecorator('Observed', (site) => {
    assertObservable(site);
    declare(site, 'observed', [name]);
    if (site.kind === 'field') return observeField(site, name);
    const set = wrapFunction(site.parts.set!, (beneath) => observing(site, beneath, name));
    return site.replace({ get: site.parts.get, set });
  });
}

function assertObservable(site: Site): void {
  const { kind, member } = site;
  const fix = `Write 'accessor ${String(member)}'`;
  if (kind === 'field' && site.private) misplaced(site, 'a #private field cannot be watched', fix);
  if (kind === 'field' && !site.standard) {
    misplaced(
      site,
      'a plain field cannot be watched under experimentalDecorators',
      `${fix}, or call eventable(this, { observe }) in the constructor`,
    );
  }
  if (kind !== 'field' && kind !== 'accessor' && kind !== 'setter')
    misplaced(site, `it is not settable (${kind})`, 'Decorate a field, an accessor or a setter');
  if (kind === 'setter' && site.private)
    misplaced(site, 'a #private setter cannot be read back', 'Use an accessor');
}

function observing(site: Site, set: Listener, name: EventName): Listener {
  // A standard decorator on a setter is not given the getter, which is then found on the object.
  const report = reportChanges(set, site.private ? Symbol() : site.member, name, site.parts.get);
  return {
    set(this: unknown, value: unknown): void {
      assertCanEmit(site, this);
      report.call(this, value);
    },
  }.set;
}

function observeField(site: Site, name: EventName): void {
  const { member } = site;
  site.onConstruct!(function () {
    assertCanEmit(site, this);
    const field = Object.getOwnPropertyDescriptor(this, member);
    if (!field) {
      misplaced(
        site,
        'the compiler runs its decorators before the field exists',
        `Write 'accessor ${String(member)}', or use TypeScript 5.4 or the decorators of 2023-11`,
      );
    }
    // Another `@Observed` may have come first.
    const { get, set } = field;
    const accessor = set
      ? { set: reportChanges(set, member, name, get) }
      : observedField(member, name, field.value);
    Object.defineProperty(this, member, accessor);
  });
}
