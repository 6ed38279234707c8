/**
 * Importing this entry lets the engine compile hot events. Node does so by default. Elsewhere it is
 * opt-in, because even a caught attempt to generate code reports a CSP violation.
 *
 * @example
 * import 'eventable-kit/compile';
 *
 * @module
 */
import { generate } from './compile/generate';
import { setCompiler } from './engine/run';

setCompiler(generate);
