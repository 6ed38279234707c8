// One table of hooks, on Node's build and on the browser's, as written and as tools rewrite it.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { eventable } from 'eventable-kit';
import failingHookCases from './hook-cases.cjs';

assert.deepEqual(await failingHookCases(eventable), []);
for (const options of [
  {},
  { minify: true },
  { target: 'es2016' },
  { target: 'es2016', minify: true },
]) {
  const contents = `import { eventable } from 'eventable-kit';
    import failingHookCases from './hook-cases.cjs';
    export const failing = failingHookCases(eventable);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    globalName: 'table',
    write: false,
    ...options,
  });
  const failing = await runInThisContext(`${outputFiles[0].text}; table.failing`);
  assert.deepEqual({ options, failing }, { options, failing: [] });
}
console.log('ok');
