// Measures in a real browser: one bundle for each library, and a fresh page for each measurement.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { browsers, launch } from '../scripts/runtimes.mjs';
import { bundle } from './bundle.mjs';

const KIT = `import * as core from 'eventable-kit'; import * as utils from 'eventable-kit/utils';
  const library = fromKit(core, utils);`;
const peer = (binding, specifier) =>
  `import ${binding} from '${specifier}'; const library = extending(EventEmitter);`;

const setUps = {
  kit: KIT,
  'kit, compile': `import 'eventable-kit/compile'; ${KIT}`,
  eventemitter3: peer('EventEmitter', 'eventemitter3'),
  events: peer('EventEmitter', 'events/'),
  'tseep, no eval': peer('{ EventEmitter }', 'tseep/lib/ee-safe'),
};

/** The page reports by itself, so that no debugger's call is under way while it is timed. */
const programFor = (library) => `
  import { extending, fromKit } from './bench/adapters.mjs';
  import { scenarios } from './bench/scenarios.mjs';
  import { timeScenario } from './bench/timing.mjs';
  ${setUps[library]}
  const report = (outcome) => fetch('/', { method: 'POST', body: String(outcome) });
  if (!crossOriginIsolated) report('The page is not isolated, so its clock is coarse');
  else setTimeout(() => timeScenario(scenarios[document.title], library).then(report, report), 100);`;

/** Without these, a page's clock is too coarse. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export async function openBrowser(name) {
  const bundles = {};
  let current;
  const server = createServer(async (request, response) => {
    const send = (type, body) =>
      response.writeHead(200, { ...ISOLATION, 'content-type': type }).end(body);
    if (request.method === 'POST') current.report(await text(request));
    if (request.url === '/program.js') return send('text/javascript', current.program);
    const page = `<title>${current.scenario}</title><script type="module" src="/program.js"></script>`;
    send('text/html', `<!doctype html>${page}`);
  });
  const browser = await launch(browsers[name]);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    version: await browser.version(),
    async measure(library, scenario) {
      bundles[library] ??= bundle(programFor(library));
      const page = await browser.newPage();
      const outcome = await new Promise((report, reject) => {
        current = { program: bundles[library], scenario, report };
        page.on('pageerror', reject);
        page.goto(`http://127.0.0.1:${server.address().port}/`).catch(reject);
      });
      await page.close();
      if (isNaN(outcome)) throw new Error(`${name}, ${library}, ${scenario}: ${outcome}`);
      return Number(outcome);
    },
    async close() {
      await browser.close();
      server.close().closeAllConnections();
    },
  };
}
