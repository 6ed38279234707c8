/**
 * Importing this entry lets the engine compile hot events. Node does so by default. Elsewhere it is
 * opt-in, because even a caught attempt to generate code reports a CSP violation.
 *
 * @example
 * import 'eventable-kit/compile';
 *
 * @module
 */
import { compileEmit } from './compile/emit';
import { compileListeners } from './compile/listeners';
import { compileObserver } from './compile/observer';
import { accelerators } from './engine/accelerators';
import { findProcess } from './platform';

// Bun takes the `node` export condition too, and its engine is slower with generated code.
if (!findProcess()?.versions?.bun) {
  accelerators.listeners = compileListeners;
  accelerators.emit = compileEmit;
  accelerators.observer = compileObserver;
}
