// `on` takes a list or a RegExp in place of a name, and no kind of emit does.
import { describe, describeEach } from '../basics/describe';
import { warnAbout } from '../engine/failures';
import { isPattern } from '../engine/names';
import { listenersFor } from './listeners-for';

/** An emitter is warned only once, since the emit may be in a loop. */
const warned = new WeakSet<object>();

/** As in Node, such a name is turned into a string. If that has a listener, the emit has worked. */
export function warnIfNotOneName(emitter: object, name: unknown): void {
  if (!Array.isArray(name) && !isPattern(name)) return;
  if (warned.has(emitter) || listenersFor(emitter, name).length > 0) return;
  warned.add(emitter);
  const given = Array.isArray(name) ? `the list [${describeEach(name)}]` : 'a RegExp';
  const message = `${describe(emitter)} was asked to emit ${given}, which no listener hears. Emit each name in a call of its own.`;
  warnAbout(emitter, message, { name: 'IgnoredArgumentWarning' });
}
