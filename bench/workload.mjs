// Listeners and classes for the scenarios, each from a source text of its own as in a real program.

/** `vm` works even where the process forbids `eval`. A page has only that. */
export const evaluate = globalThis.process?.getBuiltinModule('vm').runInThisContext ?? eval;

/** One running total for each listener, to check afterwards that every call was made. */
export const totals = new Int32Array(256);
let made = 0;

/** A listener that adds its argument to its own total. `total()` reads that. */
export function makeListener() {
  const slot = made++;
  const source = `(totals) => function listener${slot}(value) { totals[${slot}] += value; }`;
  return { listener: evaluate(source)(totals), total: () => totals[slot] };
}

export const makeListeners = (count) => Array.from({ length: count }, makeListener);

export function withListeners(emitter, count, name = 'a') {
  const heard = makeListeners(count);
  for (const { listener } of heard) emitter.on(name, listener);
  return heard;
}

/** A class with fields and event names of its own, whose `work` method emits each of its events. */
export function makeClass(Base, index, names) {
  const emits = names.map((name) => `this.emit(${JSON.stringify(name)}, value);`).join(' ');
  const source = `(Base) => class Model${index} extends Base {
    field${index} = ${index};
    work(value) { ${emits} }
  }`;
  return evaluate(source)(Base);
}

/** The strings as a program's literals would be, not as pieces joined at run time. */
export const literals = (strings) => evaluate(JSON.stringify(strings));
