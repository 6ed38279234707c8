/** A listener that does nothing. */
export function noop() {}

/** A second one, for a test that has to tell two apart. */
export function otherNoop() {}
