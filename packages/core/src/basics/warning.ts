import type { Logger } from '../types/options';
import { showWarning } from './platform';

/** The `name` of a warning, and any further properties. */
export type WarningDetails = { readonly name: string } & Record<string, unknown>;

/** The most frames of the kit's that lie between a user's call and a warning about it. */
const KIT_FRAMES = 20;

/** Gives a warning to the logger, or else to the platform. `details` become its properties. */
export function warn(message: string, details: WarningDetails, logger?: Logger): void {
  const warning = Object.assign(createDeepError(message), details);
  if (logger) logger.warn(warning);
  else showWarning(warning);
}

/**
 * An error whose stack reaches the user's call, which V8's usual ten frames would not. No user's code
 * runs while the limit is raised.
 */
function createDeepError(message: string): Error {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit !== 'number' || limit === 0) return new Error(message);
  Reflect.set(Error, 'stackTraceLimit', limit + KIT_FRAMES);
  try {
    return new Error(message);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}
