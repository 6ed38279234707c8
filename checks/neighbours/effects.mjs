// An effect that only assigns an observed member does not come to depend on it.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import * as preact from '@preact/signals-core';
import { buildSync } from 'esbuild';
import { eventable } from 'eventable-kit';
import { compileModule } from 'svelte/compiler';
import * as vue from 'vue';

const runes = `import { flushSync } from 'svelte';
  export const flush = flushSync;
  export function state(value) { const proxy = $state(value); return proxy; }
  export function effect(run) { $effect.root(() => { $effect(run); }); flushSync(); }`;
const contents = compileModule(runes, { filename: 'runes.svelte.js' }).js.code;
const stdin = { contents, resolveDir: import.meta.dirname };
const [bundle] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
writeFileSync('runes.mjs', bundle.text);
const svelte = await import('./runes.mjs');

const field = () => eventable({ value: 0 }, { observe: 'value' });
/** `storeOf` gives the object whose `held` is behind the setter. */
function setter(storeOf) {
  const model = {
    held: 0,
    get value() {
      return storeOf(this).held;
    },
    set value(value) {
      storeOf(this).held = value;
    },
  };
  return eventable(model, { observe: 'value' });
}
const itself = (model) => model;
const signal = preact.signal(0);
const inSignal = {
  get held() {
    return signal.value;
  },
  set held(value) {
    signal.value = value;
  },
};

const cases = {
  'a setter in Vue': [vue.reactive(setter(itself)), vue.effect],
  'a field in Vue': [vue.reactive(field()), vue.effect],
  'a setter in Svelte': [svelte.state(setter(itself)), svelte.effect],
  'a field in Svelte': [svelte.state(field()), svelte.effect],
  'a setter in Preact': [setter(() => inSignal), preact.effect],
};
for (const [title, [model, effect]] of Object.entries(cases)) {
  const seen = new Set();
  effect(() => void (model.value = 1));
  effect(() => void seen.add(model.value));
  model.value = 2;
  svelte.flush();
  assert.deepEqual([model.value, [...seen]], [2, [1, 2]], title);
}
console.log('ok');
