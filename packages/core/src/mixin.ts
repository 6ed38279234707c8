import { methods } from './methods/all';
import type { Emitter } from './types/emitter';

/**
 * The emitter methods as a plain object, to copy onto a prototype or any other object. Unlike
 * `eventable()`, `Object.assign` overwrites members of the same names.
 *
 * @example
 * Object.assign(Old.prototype, EventEmitterMixin);
 */
export const EventEmitterMixin: Emitter = /* @__PURE__ */ Object.assign({}, methods as Emitter);
