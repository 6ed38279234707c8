// The layer that an interceptor runs in. So does the code that a pipe puts on a foreign `emit`.
import type { Layer, Method } from '@eventable-kit/core/internal';

/** Takes a call as `(next, ...args)`, where `next` calls what lies beneath. */
export type TakeCall = (this: unknown, next: Method, ...args: unknown[]) => unknown;

export function layerAround(handler: TakeCall): Layer {
  // With a `let` in place of this object, the "intercepted call" benchmark is three times as slow on Node.
  const held: { takeCall: TakeCall | undefined } = { takeCall: handler };
  return {
    release: (): void => {
      held.takeCall = undefined;
    },
    wrap: (beneath) =>
      ({
        intercepted(this: unknown, ...args: unknown[]): unknown {
          const { takeCall } = held;
          if (takeCall === undefined) return beneath.apply(this, args);
          // eslint-disable-next-line @typescript-eslint/no-this-alias -- Bun is slower to capture `this`
          const self = this;
          const next = (...given: unknown[]): unknown => beneath.apply(self, given);
          // In Firefox and Bun, a spread here makes the whole call three times as slow or more (the
          // "intercepted call" benchmark). So the usual counts of arguments get plain calls.
          if (args.length === 1) return takeCall.call(this, next, args[0]);
          if (args.length === 2) return takeCall.call(this, next, args[0], args[1]);
          if (args.length === 0) return takeCall.call(this, next);
          return takeCall.call(this, next, ...args);
        },
      }).intercepted,
  };
}
