import type { EventName } from '@eventable-kit/core';
import {
  createFieldAccessors,
  observeNewField,
  reportChanges,
  wrapFunction,
  type Method,
} from '@eventable-kit/core/internal';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { defineDecorator, refusePlacement, type Placement } from './placement';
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
  return defineDecorator('Observed', (placement) => {
    assertObservable(placement);
    declare(placement, 'observed', [name]);
    if (placement.kind === 'field') return observeField(placement, name);
    const { get, set } = placement.functions;
    const wrap = (beneath: Method): Method => wrapSetter(placement, beneath, name);
    return placement.replace({ get, set: wrapFunction(set!, wrap) });
  });
}

function assertObservable(placement: Placement): void {
  const { kind, member, isPrivate, isStandard } = placement;
  const useAccessor = `Write 'accessor ${String(member)}'`;
  if (kind === 'field' && isPrivate) {
    refusePlacement(placement, 'a #private field cannot be watched', useAccessor);
  }
  if (kind === 'field' && !isStandard) {
    refusePlacement(
      placement,
      'a plain field cannot be watched under experimentalDecorators',
      'Call eventable(this, { observe }) in the constructor, or decorate the setter of a getter and setter pair',
    );
  }
  if (kind === 'setter' && isPrivate) {
    refusePlacement(placement, 'a #private setter cannot be read back', useAccessor);
  }
  if (kind !== 'field' && kind !== 'accessor' && kind !== 'setter') {
    const problem = `it is not settable (${kind})`;
    refusePlacement(placement, problem, 'Decorate a field, an accessor or a setter');
  }
}

function wrapSetter(placement: Placement, set: Method, name: EventName): Method {
  // Two classes may each have a `#size`, and one must not be taken for an override of the other.
  const key = placement.isPrivate ? Symbol() : placement.member;
  // A standard decorator on a setter is not given the getter, which is then found on the object.
  const reporting = reportChanges(set, key, name, placement.functions.get);
  return {
    set(this: unknown, value: unknown): void {
      assertCanEmit(placement, this);
      reporting.call(this, value);
    },
  }.set;
}

/** A field exists only on instances, so each one's is turned into an accessor as it is constructed. */
function observeField(placement: Placement, name: EventName): void {
  const { member } = placement;
  const accessors = createFieldAccessors(member, name);
  placement.onConstruct!(function () {
    assertCanEmit(placement, this);
    const field = Object.getOwnPropertyDescriptor(this, member);
    if (!field) {
      refusePlacement(
        placement,
        'the compiler runs its decorators before the field exists',
        `Use TypeScript 5.4 or the decorators of 2023-11. Or write 'accessor ${String(member)}', which JSON.stringify leaves out`,
      );
    }
    // If it is an accessor already, another `@Observed` on the same field has come first.
    const { get, set } = field;
    if (set) Object.defineProperty(this, member, { set: reportChanges(set, member, name, get) });
    else observeNewField(this, accessors, field.value);
  });
}
