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
import { compileReader } from './compile/reader';
import { accelerators } from './engine/accelerators';

accelerators.listeners = compileListeners;
accelerators.emit = compileEmit;
accelerators.reader = compileReader;
