// A hook that only ever writes `this.name` cannot tell a Proxy from an object with an accessor for each
// such name, and the JIT inlines the accessors ("hooked call"). No code is generated.
import type { Listener } from '../types/events';
import { readMember, real, standFor, writeMember, type Members } from './hook-context';
import type { Reading, Use } from './hook-source';

/** Its field has a key that `this.name` cannot spell. */
interface Context {
  '@self': Members;
}

export type ContextFactory = (self: object) => object;

/** Turns a context, or any other stand-in, back into the real thing. */
function restore(context: Context, value: unknown): unknown {
  return value === context ? context['@self'] : real(value);
}

function bindPlainly(context: Context, method: Listener): Listener {
  const self = context['@self'];
  return (...args: unknown[]) => method.apply(self, args);
}

function bindRestoring(context: Context, method: Listener): Listener {
  return (...args: unknown[]) =>
    method.apply(
      context['@self'],
      args.map((value) => restore(context, value)),
    );
}

export function defineContext(reading: Reading, beneath: Listener): ContextFactory {
  const { uses, handed } = reading;
  const restores = handed.size > 0 || [...uses.values()].includes('both');
  const bind = restores ? bindRestoring : bindPlainly;

  // A class of its own, so that the accessors of one hook have one shape to expect.
  class HookContext implements Context {
    declare '@self': Members;

    constructor(self: object) {
      this['@self'] = self as Members;
    }
  }
  const read = (context: Context, key: PropertyKey): unknown => {
    const member = readMember(reading, context['@self'], beneath, key);
    // A function that may be given this context, as its receiver or an argument, has to know it.
    if (member !== real(member) || handed.has(key)) standFor(context['@self'], context);
    return member;
  };
  const write = (context: Context, key: PropertyKey, value: unknown): true =>
    writeMember(context['@self'], key, restore(context, value));

  // A small getter for each kind of use, since the JIT inlines only so many bytes.
  const getterFor = (key: PropertyKey, use: Use): ((this: Context) => unknown) => {
    if (use !== 'called' || key === 'self' || key === 'constructor') {
      return function () {
        return read(this, key);
      };
    }
    if (key === 'super' && !restores) {
      return function () {
        const self = this['@self'];
        return (...args: unknown[]) => beneath.apply(self, args);
      };
    }
    return function () {
      const member = key === 'super' ? beneath : this['@self'][key];
      return typeof member === 'function' ? bind(this, member as Listener) : member;
    };
  };

  for (const [key, use] of uses) {
    Object.defineProperty(HookContext.prototype, key, {
      get: getterFor(key, use),
      set(this: Context, value: unknown): void {
        write(this, key, value);
      },
    });
  }
  // Should the source have misled, any other member is still found.
  Object.assign(HookContext.prototype, { '@self': undefined });
  const others = new Proxy(
    {},
    {
      get: (_, key, context: Context): unknown => read(context, key),
      set: (_, key, value, context: Context): true => write(context, key, value),
    },
  );
  Object.setPrototypeOf(HookContext.prototype, others);
  return (self) => new HookContext(self);
}
