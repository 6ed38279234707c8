import { STATE, openHandle } from '../engine/handle';
import { realm } from '../engine/realm';
import { runList } from '../engine/run';
import { emit, takePending } from '../methods/emit';
import { PRISTINE } from '../methods/own';
import type { Listener } from '../types/events';
import { argumentsOf, evaluate, series } from './evaluate';

/** The first events of an object, and the counts of arguments, that get call sites of their own. */
const SITES = 4;
const ARITIES = 4;

const siteFor = (site: number): string =>
  `function site${site}(run, self, ...args) { run.apply(self, args); }`;

const stepFor = (site: number, arity: number): string => `
  if (channel.name === name) {
    const run = channel.run ?? (channel.pending && takePending(self, state, channel));
    if (run === undefined) runList(self, channel, [${argumentsOf(arity).slice(1)}]);
    else site${site}(run, self${argumentsOf(arity)});
    return true;
  }
  channel = channel.next;`;

/** The first event has a function to itself, small enough to leave room for inlining its listeners. */
const bodyFor = (arity: number): string => `
  function emit${arity}(state, self, name${argumentsOf(arity)}) {
    if (state.name !== name) return later${arity}(state, self, name${argumentsOf(arity)});
    const run = state.run ?? (state.pending && takePending(self, state, state));
    if (run !== undefined) site0(run, self${argumentsOf(arity)});
    else if (state.count > 0) runList(self, state, [${argumentsOf(arity).slice(1)}]);
    else return general.call(self, name${argumentsOf(arity)});
    return true;
  }
  function later${arity}(state, self, name${argumentsOf(arity)}) {
    let channel = state.next;
    ${series(SITES - 1, (site) => `if (channel !== undefined) { ${stepFor(site + 1, arity)} }`).join('')}
    if (channel === undefined && state.overflow === undefined && typeof name === 'string') return false;
    return general.call(self, name${argumentsOf(arity)});
  }`;

/**
 * Whether an object with no handle is sure to have no listener. The general `emit` sees to the rest. A
 * class that waits for its mark has metadata, which only an `emit` of its own can read for nothing.
 */
const IS_ALONE = `function isAlone(self, mark) {
  return mark?.().hides === false && (realm.declared?.unmarked === 0 || isMarked(self));
}
function isMarked(self) {
  return !realm.declared || (realm.declared.unmarked > 0 && !self.constructor?.[Symbol.metadata]);
}`;

const caseFor = (arity: number): string =>
  `case ${arity + 1}: return emit${arity}(state, this, name${argumentsOf(arity)});`;

/**
 * An `emit` for one class. It takes the fast path of the general one, and hands all else to that.
 * The JIT learns for each function, so a shared `emit` that meets many classes learns nothing; this
 * one sees one shape of object and the same listeners at each call site ("application").
 */
export function compileEmit(): Listener | undefined {
  const factory = evaluate<(...parts: unknown[]) => Listener>(
    ['STATE', 'realm', 'open', 'general', 'takePending', 'runList'],
    `${series(SITES, siteFor).join('')}
    ${series(ARITIES, bodyFor).join('')}
    ${IS_ALONE}
    return function emit(name${argumentsOf(ARITIES - 1)}) {
      const handle = this[STATE];
      if (name !== 'error') {
        if (typeof handle === 'object') {
          const state = open(handle);
          if (state !== undefined && state.direct === this) {
            switch (arguments.length) { ${series(ARITIES, caseFor).join('')} }
          }
        } else if ((realm.locked ?? realm.declared) === undefined || isAlone(this, handle)) return false;
      }
      return general.apply(this, arguments);
    };`,
  );
  const compiled = factory?.(STATE, realm, openHandle, emit, takePending, runList);
  return compiled && Object.assign(compiled, emit, { [PRISTINE]: compiled });
}
