import type { EventName } from '@eventable-kit/core';
import { ON_CLASS } from '@eventable-kit/core/support';
import { readMetadata, writeMetadata } from './metadata';
import type { Site } from './site';

/**
 * The reflect-metadata key of a class's own declarations, an array of `EventDeclaration`.
 *
 * @example
 * Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Deck);
 */
export const EVENTS_METADATA_KEY = 'eventable-kit:events';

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

// Standard decorators get `context.metadata` only if this exists. Compilers fall back to the same key.
const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??=
  Symbol.for('Symbol.metadata'));

const STORE = Symbol.for('eventable-kit.declarations');

/**
 * The declarations by holder, shared by installed copies. They are kept here as well as in the
 * metadata, which a polyfill that is loaded later replaces with an empty store of its own.
 */
const kept = ((globalThis as { [STORE]?: WeakMap<object, EventDeclaration[]> })[STORE] ??=
  new WeakMap<object, EventDeclaration[]>());

function store(holder: object, declarations: EventDeclaration[]): void {
  kept.set(holder, declarations);
  writeMetadata(EVENTS_METADATA_KEY, declarations, holder);
}

function storedOn(holder: object): EventDeclaration[] | undefined {
  const published = readMetadata(EVENTS_METADATA_KEY, holder) as EventDeclaration[] | undefined;
  const declarations = published ?? kept.get(holder);
  if (declarations && !published) store(holder, declarations);
  return declarations;
}

/**
 * A standard member decorator never sees its class, so it stores on the class's metadata object. The
 * list is put on the class too as soon as the class is seen.
 */
function publish(Class: object, metadata: object): void {
  const declarations = storedOn(metadata);
  if (declarations && !storedOn(Class)) store(Class, declarations);
  waiting.get(metadata)?.(Class);
  waiting.delete(metadata);
}

/** By the metadata of a class that has not been seen. */
const waiting = new WeakMap<object, (Class: object) => void>();

export function whenClassIsSeen({ holder, standard }: Site, action: (Class: object) => void): void {
  if (standard) waiting.set(holder, action);
  else action(holder);
}

function isSame(a: EventDeclaration, b: EventDeclaration): boolean {
  const identity = ({ event }: EventDeclaration): unknown =>
    typeof event === 'symbol' ? event : `${typeof event === 'object'}${String(event)}`;
  return a.kind === b.kind && a.member === b.member && identity(a) === identity(b);
}

/** Records that a member is tied to some events. Saying the same thing twice has no further effect. */
export function declare(
  { holder, member, standard }: Site,
  kind: DeclarationKind,
  events: readonly unknown[],
  priority?: number,
): void {
  const declarations = storedOn(holder) ?? [];
  for (const event of events) {
    const declaration = Object.freeze({
      kind,
      member,
      event,
      ...(priority !== undefined && { priority }),
    }) as EventDeclaration;
    if (!declarations.some((other) => isSame(other, declaration))) declarations.push(declaration);
  }
  store(holder, declarations);
  if (standard) Reflect.set(holder, ON_CLASS, publish);
}

function ownDeclarations(Class: object): readonly EventDeclaration[] {
  const metadata: unknown = Object.getOwnPropertyDescriptor(Class, METADATA)?.value;
  if (metadata) publish(Class, metadata);
  return storedOn(Class) ?? [];
}

/** `@On` and `@Once` are one role: a subclass that declares either replaces both. */
function roleOf({ kind }: EventDeclaration): DeclarationKind {
  return kind === 'once' ? 'on' : kind;
}

/** The declarations in force for the objects that have this prototype, a base class's first. */
export function declarationsAt(prototype: object | null): EventDeclaration[] {
  if (!prototype) return [];
  const Class = Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined;
  const own = typeof Class === 'function' ? ownDeclarations(Class) : [];
  const inherited = declarationsAt(Reflect.getPrototypeOf(prototype)).filter(
    (old) => !own.some((next) => next.member === old.member && roleOf(next) === roleOf(old)),
  );
  return [...inherited, ...own];
}
