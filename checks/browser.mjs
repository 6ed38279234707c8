import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root, tool } from './project.mjs';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(found, 'Install Chromium, or set CHROMIUM to its path');
  return found;
}

export function checkBrowser({ project }) {
  test('the example page works in Chromium, with no violation of its Content-Security-Policy', async (context) => {
    const vite = await import(pathToFileURL(tool('vite/dist/node/index.js')));
    const { chromium } = await import(pathToFileURL(tool('playwright-core/index.mjs')));
    const settings = {
      root: join(project, 'page'),
      logLevel: 'error',
      preview: { host: '127.0.0.1', port: 0 },
    };
    cpSync(join(root, 'examples/custom-element'), settings.root, { recursive: true });
    await vite.build(settings);
    const server = await vite.preview(settings);
    context.after(() => server.close());
    const browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
    });
    context.after(() => browser.close());

    const page = await browser.newPage({ viewport: { width: 680, height: 480 } });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.exposeFunction('report', (problem) => problems.push(problem));
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => report(event.blockedURI))",
    );
    await page.goto(server.resolvedUrls.local[0]);
    for (const stars of [2, 4]) await page.getByLabel(`${stars} of 5`).click();
    await page.mouse.move(0, 0);
    assert.deepEqual(await page.locator('#log li').allTextContents(), [
      'pointerleave',
      'click',
      'rated 4',
      'click',
      'rated 2',
      'pointerenter',
    ]);
    assert.equal(await page.locator('.lit').count(), 4);
    await page.screenshot({ path: join(root, 'build/custom-element.png') });

    // A hot event is when a compiling build would reach for eval. The timer leaves the debugger's
    // call, in which the policy does not apply, and a last attempt proves that violations are heard.
    const inPage = (code) =>
      page.evaluate(`new Promise((done) => setTimeout(() => { ${code}; setTimeout(done, 200); }))`);
    await inPage(`const rating = document.querySelector('star-rating').on('hot', isNaN).on('hot', isNaN);
      for (let turn = 0; turn < 1000; turn++) rating.emit('hot', turn)`);
    assert.deepEqual(problems, []);
    await inPage("try { new Function(''); } catch {}");
    assert.deepEqual(problems, ['eval']);
  });
}
