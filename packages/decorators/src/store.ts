// Where each class's own declarations are kept.
//
// An experimental decorator stores them on the class. A standard member decorator never sees its
// class, and stores them on the class's metadata object. They are put on the class too once the class
// is seen: by `@Eventable`, by `describeEvents`, or when its first instance is made.
import { ON_CLASS, peekOwn, shared } from '@eventable-kit/core/internal';
import type { EventDeclaration } from './declarations';
import { readMetadata, writeMetadata } from './metadata';
import type { Placement } from './placement';

/**
 * The reflect-metadata key of a class's own declarations, an array of `EventDeclaration`.
 *
 * @example
 * Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Deck);
 */
export const EVENTS_METADATA_KEY = 'eventable-kit:events';

// Standard decorators get `context.metadata` only if this symbol exists. Compilers fall back on the
// same registered symbol.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** A second copy of what is in reflect-metadata, which a polyfill that is loaded later would empty. */
const declarationsByHolder = shared(
  'declarations',
  () => new WeakMap<object, EventDeclaration[]>(),
);

/** What to do once a class is seen, by the class's metadata. */
const waitingForClass = new WeakMap<object, (Class: object) => void>();

export function readDeclarations(holder: object): EventDeclaration[] | undefined {
  const published = readMetadata(EVENTS_METADATA_KEY, holder) as EventDeclaration[] | undefined;
  if (published) return published;
  const kept = declarationsByHolder.get(holder);
  if (kept) writeMetadata(EVENTS_METADATA_KEY, kept, holder);
  return kept;
}

export function writeDeclarations(placement: Placement, declarations: EventDeclaration[]): void {
  keep(placement.holder, declarations);
  if (placement.isStandard) Reflect.set(placement.holder, ON_CLASS, seeClass);
}

function keep(holder: object, declarations: EventDeclaration[]): void {
  declarationsByHolder.set(holder, declarations);
  writeMetadata(EVENTS_METADATA_KEY, declarations, holder);
}

/** The declarations that a class has made itself. */
export function ownDeclarationsOf(Class: object): readonly EventDeclaration[] {
  const metadata = peekOwn(Class, Symbol.metadata);
  if (metadata) seeClass(Class, metadata);
  return readDeclarations(Class) ?? [];
}

/** Ties a class to its metadata. */
export function seeClass(Class: object, metadata: object): void {
  const declarations = readDeclarations(metadata);
  if (declarations && !readDeclarations(Class)) keep(Class, declarations);
  const action = waitingForClass.get(metadata);
  waitingForClass.delete(metadata);
  action?.(Class);
}

export function whenClassIsSeen(placement: Placement, action: (Class: object) => void): void {
  if (placement.isStandard) waitingForClass.set(placement.holder, action);
  else action(placement.holder);
}

/** Whether an action is still waiting for the class of this metadata. */
export function isWaitingForClass(metadata: object): boolean {
  return waitingForClass.has(metadata);
}
