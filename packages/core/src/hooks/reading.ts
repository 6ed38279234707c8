// What a hook's source says of its `this`. A getter cannot tell whether a function is wanted for a
// call, which needs the real instance, or for itself. Where the source cannot either, the call wins.
import type { Listener } from '../types/events';
import { kindOf, sourceOf } from '../wrap/function';
import { tokenize } from './tokens';

// What a hook does with a member, as bits. Doubt counts as both reading and calling.
export const READ = 1;
export const CALLED = 2;
/** It is called with `this` among the arguments. */
export const HANDED = 4;
export const BOTH = 3;

export interface Reading {
  readonly uses: ReadonlyMap<PropertyKey, number>;
  /** Code that the source does not show may get `this`, and call anything on it. */
  readonly leaks: boolean;
  /** `this` is only returned, handed to its own methods, or has each member either read or called. */
  readonly contained: boolean;
}

const LENDS_RECEIVER = /^\.(call|apply|bind)$/;
/** What a compiler hands `this` to, to run the body of an async function. */
const ASYNC_HELPER = /__(awaiter|async)$/;

export function readHook(hook: Listener): Reading {
  const tokens = tokenize(sourceOf(hook));
  const uses = new Map<string, number>();
  let leaks = !tokens[0];
  let lends = false;
  // What a generator returns does not come back through the wrapper.
  let contained = !/Generator/.test(kindOf(hook));

  const at = (index: number): string => tokens[index]?.text ?? '';
  const isInArrow = (bracket: number): boolean =>
    bracket >= 0 && (at(bracket - 1) === '=>' || isInArrow(tokens[bracket]!.within));
  const record = (member: string, use: number): void => {
    const name = member.replace('.', '');
    const all = uses.get(name)! | use;
    uses.set(name, all);
    contained &&= (all & BOTH) !== BOTH;
  };

  tokens.forEach(({ text, within }, index) => {
    lends ||= LENDS_RECEIVER.test(text);
    leaks ||= text === 'super' || text === 'eval';
    contained &&= text !== 'delete';
    if (text !== 'this' || /^\.[^.]/.test(at(index + 1))) return;
    const callee = at(within - 1);
    const place = at(within) + at(index - 1) + at(index + 1);
    if (/^\([(,][,)]$/.test(place)) {
      if (at(within - 2) === 'this' && at(within - 3) !== 'new') record(callee, HANDED);
      else leaks ||= !ASYNC_HELPER.test(callee);
    } else if (!/^{(return|,)[;}]$/.test(place) || isInArrow(within)) {
      contained = false;
      // A promise turns it back into the instance.
      leaks ||= callee + place !== '.then(=>)';
    }
  });

  // Once `this` is given away, any name may be that of a member, as in `_this.size`.
  tokens.forEach(({ text, within }, index) => {
    if (at(index - 1) !== 'this' && (!leaks || text === '.then')) return;
    const before = at(index - 2);
    // `(this.draw)()` keeps its receiver, but `check(this.draw)()` looks the same.
    let next = index + 1;
    while (before === '(' && at(next) === ')') next++;
    const isCalled = /^[(`]/.test(at(next)) && before !== 'new';
    // Compilers turn `this.draw?.()` into `(_a = this.draw) == null ? void 0 : _a.call(this)`.
    const isAssigned = before === '=' || at(within - 1) === '=';
    const isHeld = isAssigned || text[0] !== '.' || LENDS_RECEIVER.test(at(next));
    if (isCalled || (isHeld && lends && leaks)) record(text, CALLED);
    if (!isCalled || next > index + 1) record(text, READ);
  });
  return { uses, leaks, contained: contained && !leaks };
}
