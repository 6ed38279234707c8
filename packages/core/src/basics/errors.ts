/** The stable `code` of each error that the kit raises. */
export type ErrorCode =
  | 'ABORT_ERR'
  | 'ERR_BUFFER_OVERFLOW'
  | 'ERR_INVALID_ARG_TYPE'
  | 'ERR_INVALID_DECORATOR'
  | 'ERR_INVALID_THIS'
  | 'ERR_LISTENERS_FAILED'
  | 'ERR_MEMBER_COLLISION'
  | 'ERR_OUT_OF_RANGE'
  | 'ERR_REJECTED_BY_EVENT'
  | 'ERR_SUBSCRIPTION_CLOSED'
  | 'ERR_TARGET_LOCKED'
  | 'ERR_TIMEOUT'
  | 'ERR_TOO_MANY_NAMES'
  | 'ERR_UNHANDLED_ERROR'
  | 'ERR_UNKNOWN_NAME'
  | 'ERR_UNSUPPORTED_EMITTER';

/** Gives an error its `code` and any further details. */
export function withCode<Failure extends Error>(
  error: Failure,
  code: ErrorCode,
  details?: object,
): Failure {
  return Object.assign(error, { code }, details);
}

/** Refuses bad input. The message names the one real cause, and then the fix that fits it best. */
export function refuse(
  code: ErrorCode,
  message: string,
  ErrorClass: ErrorConstructor = TypeError,
): never {
  throw withCode(new ErrorClass(message), code);
}

/** Reports a failure that has no caller to go to, as an uncaught exception. */
export function throwLater(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
