// The fixes that refusals and warnings offer, followed on the real libraries that meet them.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as pathNamespace from 'node:path';
import axios from 'axios';
import Backbone from 'backbone';
import { EventEmitter } from 'eventable-kit';
import { intercept, onAny, pipe, trace } from 'eventable-kit/utils';
import express from 'express';

const require = createRequire(import.meta.url);
const replacing = (key) => ({ [key]: () => 'replaced' });

function assertCopyWorks(object, key, message) {
  assert.throws(() => intercept(object, replacing(key)), message);
  const copy = { ...object };
  intercept(copy, replacing(key));
  assert.equal(copy[key](), 'replaced');
}
assertCopyWorks(require('esbuild'), 'transformSync', /it is an accessor.*pass a copy/);
assertCopyWorks(pathNamespace, 'join', /module namespace.*Pass a copy/);

// Node defines this member by a getter, which `node:fs` as a namespace would have run already.
const fs = require('node:fs');
if (Object.getOwnPropertyDescriptor(fs, 'opendirSync').get) {
  assert.throws(() => intercept(fs, replacing('opendirSync')), /accessor.*Object.defineProperty/);
}
Object.defineProperty(fs, 'opendirSync', { value: fs['opendirSync'], writable: true });
const intercepting = intercept(fs, replacing('opendirSync'));
assert.equal(fs.opendirSync(), 'replaced');
intercepting.close();

const [model, hub, names] = [new Backbone.Model(), new EventEmitter(), []];
assert.throws(() => onAny(model, () => {}), /pipe\(source, hub, \{ emitMethod: 'trigger' }\)/);
pipe(model, hub, { emitMethod: 'trigger' });
onAny(hub, (name) => names.push(name));
model.set('title', 'Naima');
assert.deepEqual(names, ['change:title', 'change']);

const warnings = [];
process.emitWarning = ({ message }) => warnings.push(message);
for (const [target, advice, fixed, call] of [
  [
    axios.create(),
    /static: true/,
    (client) => [client, { static: true }],
    (client) => client.getUri({ url: '/' }),
  ],
  [express(), /static: true/, (app) => [app, { static: true }], (app) => app.enabled('a')],
  [
    require('esbuild'),
    /Trace a copy/,
    (exports) => [{ ...exports }],
    (copy) => copy.transformSync(''),
  ],
]) {
  trace(target);
  assert.match(warnings.pop(), advice);
  const [mended, options] = fixed(target);
  let count = 0;
  trace(mended, options).on('end', () => count++);
  call(mended);
  assert.deepEqual([count > 0, warnings], [true, []]);
}
console.log('ok');
