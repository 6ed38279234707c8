// Random hooks, through real compilers, against the same function as a method of a subclass.
// node generated-hooks.mjs [count] [module of an earlier release]...
import assert from 'node:assert/strict';
import { loadBuilds } from './support/builds.mjs';
import { compilers } from './support/compilers.mjs';
import { defineWidget, generateHooks } from './support/hook-generator.mjs';

const [count = 150, ...earlier] = process.argv.slice(2);
const { source, hooks } = generateHooks(1, Number(count));
const builds = await loadBuilds();
const releases = await Promise.all(earlier.map((path) => import(path)));

let notes;
const imported = {
  note: (...values) => void notes.push(...values.map((value) => ({ value }))),
  noteFunction: (member, value) => void notes.push({ member, value }),
  noteHanded: (value) => void notes.push({ isHanded: true, value }),
  noteInstance: (value) => void notes.push({ isThis: true, value }),
  callOn: (object, key) => object[key](),
  resultOf: (action) => action(),
};

/** What a widget's `run` notes, with each of the widget's own objects given by its name. */
async function notesOf(widget) {
  notes = [];
  try {
    imported.note(await widget.run([4]));
  } catch (error) {
    return { error };
  }
  const keys = [...Object.keys(widget), ...Object.getOwnPropertyNames(defineWidget().prototype)];
  const nameOf = (value) => {
    if (Object(value) !== value) return value;
    return value === widget
      ? 'the widget'
      : (keys.find((key) => widget[key] === value) ?? 'a stand-in');
  };
  return { seen: notes.map((note) => ({ ...note, value: nameOf(note.value) })) };
}

function asMethod(run) {
  class Child extends defineWidget() {
    get self() {
      return this;
    }
    super(value) {
      return super.run(value);
    }
  }
  Child.prototype.run = run;
  return notesOf(new Child());
}

const asHook = ({ eventable }, run) =>
  notesOf(new (eventable(defineWidget(), { methods: { run } }))());

/** The manual's rules: `this` is a stand-in, and so is a method that the hook may also be calling. */
function isExcused({ isThis, isHanded, member, value }, hook, { lowers, minifies }) {
  const isRewritten = (hook.lowered && lowers) || (hook.branches && minifies);
  const mayCall = member && (hook.gives || isRewritten || hook.called.includes(member));
  return value === 'a stand-in' && (isThis || (isHanded && isRewritten) || mayCall);
}

/** Only a method that needs the instance, or that the hook itself calls, could lose its call. */
const couldLoseCall = ({ member }, { called }) =>
  ['reveal', 'größe'].includes(member) || called.includes(member);

const faults = [];
for (const [compiler, tool] of Object.entries(compilers)) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', tool.compile(source))(
    module,
    module.exports,
    () => imported,
  );
  for (const [index, run] of module.exports.hooks.entries()) {
    const hook = hooks[index];
    const fault = (problem) => faults.push(`${compiler}: ${problem}\n${hook.source}\n${run}`);
    const expected = await asMethod(run);
    if (expected.error) {
      // Only code for ES5 may fail by itself: it cannot extend a class.
      if (compiler !== 'tsc, ES5') fault(expected.error);
      continue;
    }
    const before = [];
    for (const release of releases) before.push(await asHook(release, run));
    for (const kit of Object.values(builds)) {
      const { error, seen } = await asHook(kit, run);
      if (error || seen.length !== expected.seen.length) fault(error ?? 'other notes');
      else
        seen.forEach((note, place) => {
          const { value } = expected.seen[place];
          if (Object.is(note.value, value)) return;
          if (!isExcused(note, hook, tool)) fault(`${note.value} for ${value}`);
          const wasRight = before.some((old) => old.seen?.[place]?.value === value);
          if (wasRight && !couldLoseCall(note, hook)) fault(`a release had ${value} right`);
        });
    }
  }
}
assert.equal(faults.length, 0, [`${faults.length} faults`, ...faults.slice(0, 3)].join('\n\n'));
console.log('ok');
