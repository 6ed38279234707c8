// The fast stand-in. A hook that only reads or only calls each `this.name` cannot tell a Proxy from an
// object with an accessor for each of those names, and the JIT can inline accessors (the "hooked call"
// benchmark). No code is generated.
import type { Method } from '../basics/functions';
import { peek, type Members } from '../basics/members';
import type { Reading, Use } from './reading';
import { readMember } from './stand-in';

/** The key of the instance is one that `this.name` cannot spell, so no member's name can clash with it. */
interface StandIn {
  '@self': Members;
}

type Getter = (this: StandIn) => unknown;

const ONLY_READ: Use = { isRead: true, isCalled: false, isGivenThis: false };

/** Gives the function that makes the stand-ins of one hook. */
export function defineAccessorStandIn(
  holder: object,
  reading: Reading,
  beneath: Method,
): (self: object) => object {
  // Each hook has a class of its own, so that its accessors only ever meet one shape of object.
  class AccessorStandIn implements StandIn {
    declare '@self': Members;

    constructor(self: object) {
      this['@self'] = self as Members;
    }
  }

  // `then` is always there, since a promise that is resolved with the stand-in reads it.
  const uses = new Map<PropertyKey, Use>([['then', ONLY_READ], ...reading.uses]);
  for (const [key, use] of uses) {
    Object.defineProperty(AccessorStandIn.prototype, key, {
      get: getterFor(holder, reading, beneath, key, use),
      set(this: StandIn, value: unknown): void {
        this['@self'][key] = value;
      },
    });
  }
  return (self) => new AccessorStandIn(self);
}

/**
 * Each kind of use has a getter of its own, since the JIT inlines only so much code. A function that
 * the hook calls at once is never seen, so any function that has the same effect will do.
 */
function getterFor(
  holder: object,
  reading: Reading,
  beneath: Method,
  key: PropertyKey,
  use: Use,
): Getter {
  if (!use.isCalled || key === 'self') {
    return function () {
      return readMember(reading, this['@self'], beneath, key);
    };
  }
  if (!use.isGivenThis)
    return key === 'super' ? getterOfSuper(beneath) : getterOfMethod(holder, key);
  return function () {
    const member = key === 'super' ? beneath : this['@self'][key];
    return typeof member === 'function' ? bindAndReplaceStandIn(member as Method, this) : member;
  };
}

/**
 * The hook calls the result on the stand-in, so one function can serve every call. It is apart from
 * `onInstance`, so that the JIT learns of each what it calls.
 */
function getterOfSuper(beneath: Method): Getter {
  function callBeneath(this: StandIn, ...args: unknown[]): unknown {
    return beneath.apply(this['@self'], args);
  }
  return () => callBeneath;
}

/**
 * One function serves every call of the method that the holder has. Any other is bound each time, since
 * remembering an instance's own function could keep that instance alive.
 */
function getterOfMethod(holder: object, key: PropertyKey): Getter {
  const usual: { method?: unknown; call?: Method } = {};
  function serveOther(member: unknown, standIn: StandIn): unknown {
    if (typeof member !== 'function') return member;
    // The holder may get the method only after the hook, so it is looked at when the hook first runs.
    if (usual.call === undefined) {
      usual.method = peek(holder, key);
      usual.call = onInstance(usual.method as Method);
    }
    return bindToInstance(member as Method, standIn);
  }
  return function () {
    const member = this['@self'][key];
    const isUsual = typeof member === 'function' && member === usual.method;
    return isUsual ? usual.call : serveOther(member, this);
  };
}

function onInstance(method: Method): Method {
  return function (this: StandIn, ...args: unknown[]): unknown {
    return method.apply(this['@self'], args);
  };
}

function bindToInstance(method: Method, standIn: StandIn): Method {
  const self = standIn['@self'];
  return (...args: unknown[]) => method.apply(self, args);
}

function bindAndReplaceStandIn(method: Method, standIn: StandIn): Method {
  const self = standIn['@self'];
  return (...args: unknown[]) => {
    const realArgs = args.map((value) => (value === standIn ? self : value));
    return method.apply(self, realArgs);
  };
}
