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

  return {
    has: Stamped.has,
    add(object): void {
      // Bundlers drop `new Stamped(object)`, taking it for a statement with no effect.
      if (!Stamped.has(object)) Reflect.construct(Stamped, [object]);
    },
  };
}
