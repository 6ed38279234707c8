// `generators: true` on generators as each compiler leaves them.
import assert from 'node:assert/strict';
import { trace } from 'eventable-kit/utils';
import { compilers } from './support/compilers.mjs';

const source = `import { unused } from 'nothing';
  export const hooks = {
    *count(fails) { const sent = yield 1; if (fails) throw sent; return sent; },
    async *read(fails) { const sent = yield await 1; if (fails) throw sent; return sent; },
    async first() { for await (const value of this.read()) return value; },
  };`;

for (const [compiler, { compile }] of Object.entries(compilers)) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', compile(source))(module, module.exports, () => ({}));
  const target = module.exports.hooks;
  const ended = [];
  trace(target, { generators: true, exclude: 'first' }).on('end', (call) =>
    ended.push(call.failed ? `threw ${call.error}` : `gave ${call.result}`),
  );

  for (const key of ['count', 'read']) {
    const [finishing, failing, closed] = [target[key](), target[key](true), target[key]()];
    for (const each of [finishing, failing, closed]) assert.equal((await each.next()).value, 1);
    assert.deepEqual(ended, [], compiler);
    assert.deepEqual(await finishing.next('sent'), { value: 'sent', done: true });
    await assert.rejects(
      async () => failing.next('error'),
      (error) => error === 'error',
    );
    await closed.return('closed');
    assert.deepEqual(ended.splice(0), ['gave sent', 'threw error', 'gave closed'], compiler);
  }
  assert.deepEqual([await target.first(), ended], [1, ['gave undefined']], compiler);
}
console.log('ok');
