/**
 * Importing this entry lets the engine compile hot events, on V8. Node does so by default. Elsewhere it is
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

// Only V8 gains by generated code. An error of Firefox has a `fileName`, and one of Bun a `line`.
const error = new Error();
if (!('fileName' in error || 'line' in error)) {
  accelerators.listeners = compileListeners;
  accelerators.emit = compileEmit;
  accelerators.observer = compileObserver;
}
