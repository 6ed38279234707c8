// The `rename` and `prefix` options of a pipe.
import {
  assertObject,
  describe,
  intern,
  isEventName,
  refuse,
  refuseType,
  toKey,
} from '@eventable-kit/core/internal';
import { isNeverPassedOn } from '../support/names';

/** Names may come from data, so only the first few are kept. */
const MAX_KEPT_NAMES = 64;

export class Renaming {
  readonly rename: ReadonlyMap<unknown, unknown>;
  readonly prefix: string | undefined;
  /** Joining the prefix anew at each emit would be far slower (the "prefixed pipe" benchmark). */
  readonly #newNames = new Map<unknown, unknown>();

  constructor(rename: ReadonlyMap<unknown, unknown>, prefix: string | undefined) {
    this.rename = rename;
    this.prefix = prefix;
  }

  /** The name under which the target gets an event. */
  newName(name: unknown): unknown {
    return this.#newNames.get(name) ?? this.#workOut(name);
  }

  #workOut(name: unknown): unknown {
    const key = toKey(name);
    const isPrefixed = this.prefix !== undefined && typeof key === 'string';
    const newName = this.rename.get(key) ?? (isPrefixed ? this.prefix + key : name);
    if (this.#newNames.size < MAX_KEPT_NAMES) {
      this.#newNames.set(name, typeof newName === 'string' ? intern(newName) : newName);
    }
    return newName;
  }
}

/** It gives nothing if the options change no name. */
export function createRenaming(rename: object = {}, prefix?: string): Renaming | undefined {
  const newNames = new Map(entriesOf(rename));
  if (newNames.size === 0 && !prefix) return undefined;
  return new Renaming(newNames, prefix || undefined);
}

/** As with an option, a value of `undefined` counts as left out. */
function entriesOf(rename: object): [unknown, unknown][] {
  const entries = Reflect.ownKeys(rename).map((key): [unknown, unknown] => [
    key,
    Reflect.get(rename, key),
  ]);
  return entries.filter(([, newName]) => newName !== undefined);
}

export function assertRename(rename: unknown, label: string): void {
  assertObject(rename, label);
  if (typeof rename === 'function' || Symbol.iterator in rename) {
    refuseType(rename, label, "an object that gives each new name, as in { end: 'closed' }");
  }
  for (const [name, newName] of entriesOf(rename)) {
    if (!isEventName(newName))
      refuseType(newName, `new name for ${describe(name)}`, 'an event name');
    const refused = [name, newName].find(isNeverPassedOn);
    if (refused === undefined) continue;
    refuse(
      'ERR_UNKNOWN_NAME',
      `A pipe never carries ${describe(refused)}. Take it out of rename, and emit it from a listener.`,
    );
  }
}

export function assertPrefix(prefix: unknown, label: string): void {
  if (typeof prefix !== 'string') refuseType(prefix, label, 'a string');
}
