import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { browsers, launch } from '../scripts/runtimes.mjs';
import { createProject, lend, root, tool, writeRecipes } from './project.mjs';
import { serve } from './serve.mjs';
import { evaluateInWebKit } from './webkit.mjs';

async function checkExample(page, origin, name) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.evaluateOnNewDocument(
    "window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI))",
  );
  await page.goto(`${origin}/page/dist/index.html`);
  for (const stars of [2, 4]) await page.click(`[aria-label="${stars} of 5"]`);
  await page.mouse.move(0, 0);
  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
  assert.deepEqual(await texts('#log li'), [
    'pointerleave',
    'click',
    'rated 4',
    'click',
    'rated 2',
    'pointerenter',
  ]);
  assert.equal((await texts('.lit')).length, 4);
  await page.screenshot({ path: join(root, `build/custom-element-${name}.png`) });

  // A hot event is when a compiling build would reach for eval. The timer leaves the debugger's
  // call, in which the policy does not apply, and a last attempt proves that violations are heard.
  const inPage = (code) =>
    page.evaluate(
      `new Promise((done) => setTimeout(() => { ${code}; setTimeout(() => done(violations), 200); }))`,
    );
  const heat = `const rating = document.querySelector('star-rating').on('hot', () => {}).on('hot', () => {});
    for (let turn = 0; turn < 1000; turn++) rating.emit('hot', turn)`;
  assert.deepEqual([await inPage(heat), problems], [[], []]);
  assert.deepEqual(await inPage("try { new Function(''); } catch {}"), ['eval']);
}

const RUN_TOUR = "import('/bundled.mjs').then((tour) => tour.run())";

function bundleTour(project) {
  buildSync({
    absWorkingDir: project,
    entryPoints: ['in-browser.mjs'],
    bundle: true,
    format: 'esm',
    outfile: 'bundled.mjs',
    // Vue warns if these are left undefined.
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
}

/** Chromium lets `localStorage` override an inherited method, so `intercept` works on it there. */
function expectedTour(browser) {
  const refused = 'ERR_TARGET_LOCKED';
  const followed = { shown: [['0'], ['1'], ['0']], warnings: [], hasListeners: false };
  return {
    failures: [],
    failingHooks: [],
    stoppedAbort: 'AbortError',
    port: ['posted'],
    storage: [refused, refused, browser === 'Chromium' ? 'works' : refused, 0, 0],
    react: followed,
    vue: followed,
    svelte: followed,
    rendered: ['0', '0', false],
  };
}

export function checkBrowser({ umbrella }) {
  const project = createProject('browser', umbrella);
  lend(project, 'react', 'react-dom', 'svelte', 'vue');
  writeRecipes(project, /^(import-map\.html|tags.*\.ts)$/);
  cpSync(join(root, 'examples/custom-element'), join(project, 'page'), { recursive: true });
  cpSync(join(root, 'checks/neighbours/hook-cases.cjs'), join(project, 'hook-cases.cjs'));

  for (const [name, settings] of Object.entries(browsers)) {
    test(`in ${name}`, async (context) => {
      const vite = await import(pathToFileURL(tool('vite/dist/node/index.js')));
      await vite.build({ root: join(project, 'page'), base: './', logLevel: 'error' });
      bundleTour(project);
      const server = await serve(project);
      context.after(() => server.close().closeAllConnections());
      const browser = await launch(settings);
      context.after(() => browser.close());
      const origin = `http://127.0.0.1:${server.address().port}`;

      await context.test(
        'the example works, with no violation of its Content-Security-Policy',
        async () => checkExample(await browser.newPage(), origin, name),
      );
      const page = await browser.newPage();
      await page.goto(`${origin}/import-map.html`);
      await context.test('a page with an import map works', async () => {
        assert.equal(await page.title(), 'after:add');
      });
      await context.test('the compile entry generates code on V8 alone', async () => {
        const count = `(async () => {
          let count = 0;
          window.Function = new Proxy(Function, { construct: (...given) => (count++, Reflect.construct(...given)) });
          await import('/node_modules/eventable-kit/dist/esm/compile.mjs');
          (await import('eventable-kit')).eventable(class {});
          return count;
        })()`;
        const other = await browser.newPage();
        await other.goto(`${origin}/import-map.html`);
        assert.equal((await other.evaluate(count)) > 0, name === 'Chromium');
      });
      await context.test('hooks, signals, storage and the recipes work', async () => {
        assert.deepEqual(await page.evaluate(RUN_TOUR), expectedTour(name));
      });
    });
  }

  test("in Safari's engine, hooks, signals, storage and the recipes work", async (context) => {
    bundleTour(project);
    const server = await serve(project);
    context.after(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/import-map.html`;
    assert.deepEqual(await evaluateInWebKit(url, RUN_TOUR), expectedTour('WebKit'));
  });
}
