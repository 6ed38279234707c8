import { readMember, real, standFor, writeMember } from '../inject/hook-context';
import type { Listener } from '../types/events';

/** Its fields have keys that `this.name` cannot spell. */
interface Context {
  '@self': Record<string, unknown>;
  '@original': Listener | undefined;
}

type ContextFactory = (self: object, original: Listener | undefined) => object;
type Getter = (this: Context) => unknown;

/** `this.name`, and the parenthesis after it if it is a call. */
const MEMBER = /\bthis\.([\w$]+)(?![\w$\\\u0080-\uffff])(\()?/g;

/** With each member marked `@`, what could still see `this` as a whole, or construct a member. */
const ESCAPE = /\b(this\b|super\b|eval\b|(?<!\.)delete\b|new\s*[@/])/;

/**
 * For each member that a hook takes from `this`, whether it is only ever called. It is `undefined`
 * unless the source proves that the hook does nothing else with `this`.
 */
function membersUsedBy(hook: Listener): Map<string, boolean> | undefined {
  const members = new Map<string, boolean>();
  const rest = Function.prototype.toString
    .call(hook)
    .replace(MEMBER, (_, name: string, call?: string) => {
      members.set(name, !!call && members.get(name) !== false);
      return '@';
    });
  // With no member at all, the source may simply be hidden, as a Proxy's is.
  return members.size > 0 && !ESCAPE.test(rest) ? members : undefined;
}

function bind(method: Listener | undefined, self: object, restores: boolean): Listener {
  return restores
    ? (...args: unknown[]): unknown => method?.apply(self, args.map(real))
    : (...args: unknown[]): unknown => method?.apply(self, args);
}

function getterFor(name: string, called: boolean, restores: boolean): Getter {
  if (!called) {
    return function () {
      const member = readMember(this['@self'], this['@original'], name);
      // It may be called on this context all the same, as in `this.name?.()`.
      if (typeof member === 'function') standFor(this['@self'], this);
      return member;
    };
  }
  if (name === 'super') {
    return function () {
      return bind(this['@original'], this['@self'], restores);
    };
  }
  return function () {
    const member = this['@self'][name];
    return typeof member === 'function'
      ? bind(member as Listener, this['@self'], restores)
      : member;
  };
}

/**
 * A hook that only ever writes `this.name` cannot tell a Proxy from an object with an accessor for
 * each such name, and the JIT inlines the accessors ("hooked call"). No code is generated.
 */
export function compileContext(hook: Listener): ContextFactory | undefined {
  const members = membersUsedBy(hook);
  if (!members) return undefined;
  // Only a member that is read as a value can be a stand-in, which calls must then turn back.
  const restores = [...members].some(([name, called]) => !called && name !== 'self');

  // A class of its own, so that the accessors of one hook have one shape to expect.
  class HookContext implements Context {
    declare '@self': Context['@self'];
    declare '@original': Listener | undefined;

    constructor(self: object, original: Listener | undefined) {
      this['@self'] = self as Context['@self'];
      this['@original'] = original;
    }
  }
  for (const [name, called] of members) {
    Object.defineProperty(HookContext.prototype, name, {
      get: getterFor(name, called, restores),
      set(this: Context, value: unknown): void {
        writeMember(this['@self'], name, value);
      },
    });
  }
  return (self, original) => new HookContext(self, original);
}
