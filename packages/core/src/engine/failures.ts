// Warnings about an emitter, and what becomes of several failures that have one caller.
import { describeContents } from '../basics/describe';
import { warn, type WarningDetails } from '../basics/warning';
import { ownState } from './handle';
import { inheritedProfile } from './state';

/** Gives a warning about an object the way that the leak warning goes: to its logger, if it has one. */
export function warnAbout(target: object, message: string, details: WarningDetails): void {
  const { logger } = ownState(target)?.profile ?? inheritedProfile(target);
  warn(message, details, logger);
}

/** Reports a failure that cannot be thrown, because the caller gets an earlier one. */
export function warnOfFurtherFailure(emitter: object, cause: unknown): void {
  const message = `The caller got an earlier failure, and not this one: ${describeContents(cause)}`;
  warnAbout(emitter, message, { name: 'FurtherFailureWarning', cause });
}

/** Runs each action even if one throws. The caller gets the first failure, and each other is a warning. */
export function runAll(emitter: object, actions: readonly (() => void)[]): void {
  let failures: Set<unknown> | undefined;
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      failures ??= new Set();
      failures.add(error);
    }
  }
  if (!failures) return;
  const [first, ...others] = failures;
  for (const error of others) warnOfFurtherFailure(emitter, error);
  throw first;
}

/** Undoes the work of a call that has failed. The caller gets that failure, even if undoing fails too. */
export function undoAndThrow(
  emitter: object,
  error: unknown,
  undos: readonly (() => void)[],
): never {
  for (const undo of undos) {
    try {
      undo();
    } catch (further) {
      if (further !== error) warnOfFurtherFailure(emitter, further);
    }
  }
  throw error;
}
