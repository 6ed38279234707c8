// A declaration ties one member to one event. This file makes them, and works out which are in force.
import type { EventName } from '@eventable-kit/core';
import { isPattern, peekOwn, toKey } from '@eventable-kit/core/internal';
import type { Placement } from './placement';
import { ownDeclarationsOf, readDeclarations, writeDeclarations } from './store';

/** Which decorator made a declaration. */
export type DeclarationKind = 'on' | 'once' | 'emits' | 'observed' | 'subscribe';

/** One member's tie to one event. */
export interface EventDeclaration {
  readonly kind: DeclarationKind;
  readonly member: string | symbol;
  readonly event: EventName | RegExp;
  /** It is there only if the decorator was given one. */
  readonly priority?: number;
}

/** Records that a member is tied to some events. Saying the same thing twice has no further effect. */
export function declare(
  placement: Placement,
  kind: DeclarationKind,
  events: readonly unknown[],
  priority?: number,
): void {
  const { member, holder } = placement;
  const declarations = readDeclarations(holder) ?? [];
  for (const event of events as readonly (EventName | RegExp)[]) {
    const declaration: EventDeclaration =
      priority === undefined ? { kind, member, event } : { kind, member, event, priority };
    const isNew = !declarations.some((other) => isSame(other, declaration));
    if (isNew) declarations.push(Object.freeze(declaration));
  }
  writeDeclarations(placement, declarations);
}

function isSame(a: EventDeclaration, b: EventDeclaration): boolean {
  // The RegExp `/a/` and the name `'/a/'` have the same key, and are different events.
  const isSameEvent =
    toKey(a.event) === toKey(b.event) && isPattern(a.event) === isPattern(b.event);
  return a.kind === b.kind && a.member === b.member && isSameEvent;
}

/** The declarations in force for the objects that have this prototype, a base class's first. */
export function declarationsAt(prototype: object | null): EventDeclaration[] {
  if (!prototype) return [];
  const Class = peekOwn(prototype, 'constructor');
  const own = typeof Class === 'function' ? ownDeclarationsOf(Class) : [];
  const inherited = declarationsAt(Reflect.getPrototypeOf(prototype));
  const stillInForce = inherited.filter((old) => !own.some((each) => replaces(each, old)));
  return [...stillInForce, ...own];
}

/** A subclass that decorates a member again replaces the parent's declarations of that kind. */
function replaces(own: EventDeclaration, inherited: EventDeclaration): boolean {
  return own.member === inherited.member && generalKind(own) === generalKind(inherited);
}

/** `@On` and `@Once` count as one kind, so a subclass that declares either replaces both. */
function generalKind({ kind }: EventDeclaration): DeclarationKind {
  return kind === 'once' ? 'on' : kind;
}
