// A generated `emit` for one class. It is the twin of `emit` in `methods/emit.ts`: it takes the same
// fast path, and hands all else to that function.
//
// V8 learns which shapes and functions each line of code meets. The general `emit` meets those of
// every class, and so V8 learns nothing from it. This one meets one shape of object, and at each of
// its call sites the same listeners (the "application" benchmark).
import type { Method } from '../basics/functions';
import { HANDLE, openHandle } from '../engine/handle';
import { PROFILE } from '../engine/profile';
import { runList } from '../engine/run';
import { MARK, unseen } from '../engine/unseen';
import { emit, takeLoneOnce } from '../methods/emit';
import { KIT_METHOD } from '../methods/overrides';
import { evaluate, listWith, repeat } from './evaluate';

/** How many of an object's first events get a call site of their own. */
const EVENTS = 4;
/** Emits with fewer arguments than this get functions of their own. */
const ARITIES = 4;

/** V8 inlines a listener through `apply` only if that is the sole use of a rest parameter. */
function callerSource(event: number): string {
  return `function call${event}(run, self, ...args) { run.apply(self, args); }`;
}

/** The first event has a function to itself, which is small enough to leave room for its listeners. */
function firstEventSource(arity: number): string {
  const parameters = listWith(['state', 'self', 'name'], arity);
  return `function emit${arity}(${parameters}) {
    if (state.name !== name) return emitLater${arity}(${parameters});
    const run = state.run ?? (state.loneOnce && takeLoneOnce(self, state, state));
    if (run === undefined) return emitWithoutRun(state, self, [${listWith([], arity)}]);
    call0(${listWith(['run', 'self'], arity)});
    return true;
  }`;
}

const EMIT_WITHOUT_RUN_SOURCE = `function emitWithoutRun(state, self, args) {
  if (state.count === 0) return generalEmit.call(self, state.name, ...args);
  runList(self, state, args);
  return true;
}`;

function laterEventsSource(arity: number): string {
  const step = (index: number): string => `if (channel !== undefined) {
    if (channel.name === name) {
      const run = channel.run ?? (channel.loneOnce && takeLoneOnce(self, state, channel));
      if (run === undefined) runList(self, channel, [${listWith([], arity)}]);
      else call${index + 1}(${listWith(['run', 'self'], arity)});
      return true;
    }
    channel = channel.next;
  }`;
  return `function emitLater${arity}(${listWith(['state', 'self', 'name'], arity)}) {
    let channel = state.next;
    ${repeat(EVENTS - 1, step)}
    const isLast = channel === undefined && state.overflow === undefined;
    if (isLast && typeof name === 'string') return false;
    return generalEmit.call(${listWith(['self', 'name'], arity)});
  }`;
}

/** The twin of `isMarked` in `engine/unseen.ts` (the benchmark "ten objects, after each feature"). */
const IS_MARKED_SOURCE = `function isMarked(self) {
  return self[MARK] !== undefined || self[PROFILE]?.()?.mayBeLocked !== false || awaitsMark(self);
}
function awaitsMark(self) {
  return unseen.unmarkedClasses > 0 && self.constructor?.[Symbol.metadata] !== undefined;
}`;

/** It stands apart so that V8 has room to inline a heard emit (the "once, emit" benchmark). */
const IS_UNHEARD_SOURCE = `function isUnheard(self, name) {
  return typeof name !== 'object' && (!unseen.isUsed || !isMarked(self));
}`;

function entrySource(): string {
  const dispatch = (arity: number): string =>
    `case ${arity + 1}: return emit${arity}(${listWith(['state', 'this', 'name'], arity)});`;
  return `function emit(${listWith(['name'], ARITIES - 1)}) {
    if (this != null && name !== 'error') {
      const handle = this[HANDLE];
      if (typeof handle === 'object') {
        const state = openHandle(handle);
        if (state !== undefined && state.direct === this) {
          switch (arguments.length) { ${repeat(ARITIES, dispatch)} }
        }
      } else if (isUnheard(this, name)) {
        return false;
      }
    }
    return generalEmit.apply(this, arguments);
  }`;
}

export function compileEmit(): Method | undefined {
  const compiled = evaluate<Method>(
    { HANDLE, MARK, PROFILE, unseen, openHandle, takeLoneOnce, runList, generalEmit: emit },
    `${repeat(EVENTS, callerSource)}
    ${repeat(ARITIES, firstEventSource)}
    ${repeat(ARITIES, laterEventsSource)}
    ${EMIT_WITHOUT_RUN_SOURCE}
    ${IS_MARKED_SOURCE}
    ${IS_UNHEARD_SOURCE}
    return ${entrySource()};`,
  );
  // It takes the marks of the general `emit`, by which the kit knows its methods.
  return compiled && Object.assign(compiled, emit, { [KIT_METHOD]: compiled });
}
