// Whether a foreign emitter's own listeners hear an event. Each answer is `undefined` if it does not tell.
import { countForeign } from '../../support/foreign';
import { forwardersOn } from './routers';

function countForwarders(emitter: object, name: unknown): number {
  return forwardersOn(emitter).reduce((sum, forwarders) => sum + forwarders.count(name), 0);
}

/** Whether it has a listener, of one name or of any, that is no forwarder. */
export function hasOwnListener(emitter: object, name: unknown): boolean | undefined {
  const count = countForeign(emitter, name);
  return count === undefined ? undefined : count > countForwarders(emitter, name);
}

/** What the result of its `emit` says. A `true` means nothing if it may be due to a forwarder. */
export function wasHeardByResult(
  emitter: object,
  name: unknown,
  result: unknown,
): boolean | undefined {
  if (result === false) return false;
  return result === true && countForwarders(emitter, name) === 0 ? true : undefined;
}
