// A hook that only reads or only calls each `this.name` cannot tell a Proxy from an object with an
// accessor for each name, and the JIT inlines the accessors ("hooked call"). No code is generated.
import type { Listener } from '../types/events';
import { CALLED, READ, type Reading } from './reading';
import { readMember, type Members } from './stand-in';

/** Its field has a key that `this.name` cannot spell. */
interface StandIn {
  '@self': Members;
}

/** Gives a way to make the stand-ins of one hook. */
export function defineAccessors(reading: Reading, beneath: Listener): (self: object) => object {
  // A class of its own, so that the accessors of one hook have one shape to expect.
  class Accessors implements StandIn {
    declare '@self': Members;

    constructor(self: object) {
      this['@self'] = self as Members;
    }
  }
  // A small getter for each kind of use, since the JIT inlines only so many bytes. A function that is
  // called at once is never seen, so any function that does the same will do.
  const getterFor = (key: PropertyKey, use: number): ((this: StandIn) => unknown) => {
    if (use === READ || key === 'self') {
      return function () {
        return readMember(reading, this['@self'], beneath, key);
      };
    }
    if (key === 'super' && use === CALLED) {
      return function () {
        const self = this['@self'];
        return (...args: unknown[]) => beneath.apply(self, args);
      };
    }
    const bind = use === CALLED ? bindPlainly : bindRestoring;
    return function () {
      const member = key === 'super' ? beneath : this['@self'][key];
      return typeof member === 'function' ? bind(member as Listener, this) : member;
    };
  };

  // A promise that is resolved with the stand-in reads `then`.
  for (const [key, use] of new Map<PropertyKey, number>([['then', READ], ...reading.uses])) {
    Object.defineProperty(Accessors.prototype, key, {
      get: getterFor(key, use),
      set(this: StandIn, value: unknown): void {
        this['@self'][key] = value;
      },
    });
  }
  return (self) => new Accessors(self);
}

function bindPlainly(method: Listener, standIn: StandIn): Listener {
  const self = standIn['@self'];
  return (...args: unknown[]) => method.apply(self, args);
}

function bindRestoring(method: Listener, standIn: StandIn): Listener {
  const self = standIn['@self'];
  return (...args: unknown[]) =>
    method.apply(
      self,
      args.map((value) => (value === standIn ? self : value)),
    );
}
