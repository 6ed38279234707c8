/** Receives an emitter's warnings, such as that of a leak. */
export interface Logger {
  warn(warning: Error): unknown;
}

/**
 * How an emitter treats leaks and failing listeners.
 *
 * @example
 * new EventEmitter({ maxListeners: 50, isolateErrors: true });
 */
export interface EmitterOptions {
  /** Warn when one event has more listeners than this. 0 means never. */
  maxListeners?: number | undefined;
  /** Receives the warnings in place of `process.emitWarning` or the console. */
  logger?: Logger | undefined;
  /** Emit the rejection of a promise that a listener returns as `error`. */
  captureRejections?: boolean | undefined;
  /** Go on when a listener throws, then emit each failure as `error` with `(error, name)`. */
  isolateErrors?: boolean | undefined;
}

/**
 * The third argument of the methods that add a listener.
 *
 * @example
 * emitter.on('tick', view.render, { context: view, signal });
 */
export interface ListenerOptions<Context = unknown> {
  /** The listener's `this`, in place of the emitter. */
  context?: Context;
  /** Removes the listener just before its first call, as the method `once` does. */
  once?: boolean | undefined;
  /** Higher runs first, among the listeners of one name or RegExp. The default is 0. */
  priority?: number | undefined;
  /** Removes the listener when it aborts. */
  signal?: AbortSignal | undefined;
}

/**
 * The options that follow a RegExp and its listener. After a string, which `Text` catches, no call has
 * enough arguments. The compiler then leaves that overload out of its message about a wrong name.
 * @internal
 */
export type PatternOptions<Text, Context = unknown> = [Text] extends [never]
  ? [options?: ListenerOptions<Context>]
  : [refused: never, refused: never];
