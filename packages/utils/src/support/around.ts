// The layer that an interceptor runs in. The tap on a foreign emitter's `emit` is one too.
import type { Listener } from '@eventable-kit/core';
import type { Layer } from '@eventable-kit/core/support';

/** Takes a call as `(next, ...args)`, where `next` calls what lies beneath. */
export type TakeCall = (this: unknown, next: Listener, ...args: unknown[]) => unknown;

export function layerAround(takeCall: TakeCall): Layer {
  const layer: Layer = {
    isRemoved: false,
    wrap: (beneath) =>
      ({
        intercepted(this: unknown, ...args: unknown[]): unknown {
          if (layer.isRemoved) return beneath.apply(this, args);
          const next = (...given: unknown[]): unknown => beneath.apply(this, given);
          // LADDER-AROUND
          if (args.length === 1) return takeCall.call(this, next, args[0]);
          if (args.length === 2) return takeCall.call(this, next, args[0], args[1]);
          if (args.length === 0) return takeCall.call(this, next);
          return takeCall.call(this, next, ...args);
        },
      }).intercepted,
  };
  return layer;
}
