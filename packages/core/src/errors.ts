/** The stable `code` of each error that the kit raises. */
export type ErrorCode =
  | 'ABORT_ERR'
  | 'ERR_BUFFER_OVERFLOW'
  | 'ERR_INVALID_ARG_TYPE'
  | 'ERR_INVALID_DECORATOR'
  | 'ERR_LISTENERS_FAILED'
  | 'ERR_MEMBER_COLLISION'
  | 'ERR_OUT_OF_RANGE'
  | 'ERR_SUBSCRIPTION_CLOSED'
  | 'ERR_TARGET_LOCKED'
  | 'ERR_TIMEOUT'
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

/** Refuses bad input. The message names the cause, then the fix. */
export function refuse(
  code: ErrorCode,
  message: string,
  Kind: ErrorConstructor = TypeError,
): never {
  throw withCode(new Kind(message), code);
}

/** Whether a value can hold properties. */
export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** Shows a value in a message without calling any of its methods. */
export function describe(value: unknown): string {
  if (isObject(value)) return `[${value.constructor?.name ?? 'Object'}]`;
  return typeof value === 'string' ? `'${value}'` : String(value);
}
