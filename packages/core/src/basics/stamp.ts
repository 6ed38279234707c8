/** A set of objects, like a `WeakSet`. */
export interface Stamp {
  add(object: object): void;
  has(object: object): boolean;
}

/**
 * A set that stamps each of its objects with a private field. That is as invisible as a `WeakSet`,
 * and cheap enough for a constructor (the "application, by extends" benchmark).
 */
export function createStamp(): Stamp {
  // A constructor that returns its argument makes that the `this` of its subclass, which then puts
  // its fields on it.
  function ReturnsArgument(object: object): object {
    return object;
  }

  class Stamped extends (ReturnsArgument as object as new (object: object) => object) {
    readonly #stamp: undefined;

    static has(this: void, object: object): boolean {
      return #stamp in object;
    }
  }

  // The test of the result is there for bundlers. They take a bare `new Stamped(object)` for a
  // statement with no effect, and drop it.
  function add(object: object): void {
    if (Stamped.has(object) || Stamped.has(new Stamped(object))) return;
    throw new TypeError('This engine cannot put a private field on an existing object.');
  }

  return { add, has: Stamped.has };
}
