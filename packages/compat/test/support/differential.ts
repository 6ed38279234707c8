import fc from 'fast-check';

const COUNT = 4;

/** Placeholders in a call's arguments, which each run replaces with its own listeners. */
export const listener = fc.nat(COUNT - 1).map((id) => ({ listener: id }));
export const name = fc.constantFrom('a', 'a', 'b', 'c');
export const value = fc.nat(9);
export const oneOf = fc.constantFrom;

/** A call of one of the methods, with an arbitrary for each argument. */
export const call = (methods, ...args) =>
  fc.record({ method: fc.constantFrom(...methods.split(' ')), args: fc.tuple(...args) });

/**
 * Runs a program and logs every call of a listener, every result and every error.
 * `behave(id, self, args)` is what a listener does and returns besides.
 */
async function play(
  emitter,
  { steps, scripts, marked },
  { behave, show: showOther = (other) => other, settle },
) {
  const log = [];
  let fuel = 0;
  const listeners = scripts.map(
    (script, id) =>
      function (...args) {
        log.push(['call', id, show(this), show(args)]);
        for (const each of script) if (fuel-- > 0) perform(each);
        return behave?.(id, this, args);
      },
  );

  // Properties that mean something to Node, and nothing to most libraries.
  if (marked) Object.assign(listeners[0], { listener: listeners[1], once: true, context: 'x' });

  function show(subject) {
    if (subject === emitter) return 'emitter';
    if (typeof subject === 'function')
      return `listener ${listeners.indexOf(listeners.includes(subject) ? subject : subject.listener)}`;
    if (subject instanceof Error) return `${subject.name}: ${subject.message}`;
    if (Array.isArray(subject)) return subject.map(show);
    const shown = showOther(subject);
    if (Object.prototype.toString.call(shown) !== '[object Object]') return shown;
    return Object.fromEntries(Object.entries(shown).map(([key, each]) => [key, show(each)]));
  }

  function fill(argument) {
    if (Array.isArray(argument)) return argument.map(fill);
    if (typeof argument !== 'object' || argument === null || argument instanceof RegExp)
      return argument;
    if ('listener' in argument) return listeners[argument.listener];
    return Object.fromEntries(Object.entries(argument).map(([key, each]) => [key, fill(each)]));
  }

  const perform = ({ method, args }) =>
    typeof method === 'function' ? method(emitter, ...fill(args)) : emitter[method](...fill(args));

  for (const step of steps) {
    fuel = 6;
    try {
      const result = perform(step);
      log.push([step.method, show(settle ? await settle(result, step) : result)]);
    } catch (error) {
      log.push([step.method, 'threw', show(error)]);
    }
  }
  await new Promise((resolve) => setImmediate(resolve));
  return log;
}

/** Asserts that random programs of `calls` look the same on both. Listeners make the `nested` calls. */
export function expectSameBehaviour(
  createOurs,
  createOriginal,
  { calls, nested = [], ...options },
) {
  const script =
    nested.length > 0 ? fc.array(fc.oneof(...nested), { maxLength: 1 }) : fc.constant([]);
  const program = fc.record({
    steps: fc.array(fc.oneof(...calls), { maxLength: 40, size: 'max' }),
    marked: fc.boolean(),
    scripts: fc.array(script, { minLength: COUNT, maxLength: COUNT }),
  });
  const property = fc.asyncProperty(program, async (generated) => {
    expect(await play(createOurs(), generated, options)).toEqual(
      await play(createOriginal(), generated, options),
    );
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
}

/** Asserts that a use gives the same outcome, or the same error, with both modules. */
export async function expectSameOutcome(ours, original, use) {
  const outcome = async (subject) => {
    try {
      return { result: await use(subject) };
    } catch (error) {
      return { error: `${error.name}: ${error.message}` };
    }
  };
  expect(await outcome(ours)).toEqual(await outcome(original));
}
