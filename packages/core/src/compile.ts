/**
 * Importing this entry lets the engine compile hot events, on V8. Node does so by default. Elsewhere it is
 * opt-in, because even a caught attempt to generate code reports a CSP violation.
 *
 * @example
 * import 'eventable-kit/compile';
 *
 * @module
 */
import { isV8 } from './basics/platform';
import { compileEmit } from './compile/emit';
import { compileListeners } from './compile/run';
import { compileObserver } from './compile/observer';
import { accelerators } from './engine/accelerators';

// Generated code is no faster on the other engines.
if (isV8()) {
  accelerators.listeners = compileListeners;
  accelerators.emit = compileEmit;
  accelerators.observer = compileObserver;
}
