// `@Observed` beside Lit's `@property()`, in either order and under either kind of decorators.
import assert from 'node:assert/strict';
import { Eventable, Observed } from 'eventable-kit/decorators';
import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import ts from 'typescript';

const source = `
  @Eventable() class Dial extends LitElement {
    @property() @Observed('beneath') accessor beneath = 0;
    @Observed('above') @property() accessor above = 0;
    #level = 0;
    @property() @Observed('level') set level(value) { this.#level = value; }
    get level() { return this.#level; }
  }`;

for (const experimentalDecorators of [true, false]) {
  const compilerOptions = { target: 'es2022', experimentalDecorators };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const parts = { Eventable, Observed, LitElement, property };
  const Dial = new Function(...Object.keys(parts), `${outputText}; return Dial;`)(
    ...Object.values(parts),
  );
  Dial.finalize();

  const [dial, heard, updated] = [new Dial(), [], []];
  dial.on(/./, (...event) => heard.push(event.join()));
  dial.requestUpdate = (name) => updated.push(name);
  const names = ['beneath', 'above', 'level'];
  for (const name of names) dial[name] = 1;
  assert.deepEqual([heard, updated], [names.map((name) => `${name},1,0`), names]);
}
console.log('ok');
