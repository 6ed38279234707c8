// The runtimes and browsers that the checks and the benchmark use. Install checks/tools first.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const tool = (path) => join(root, 'checks/tools/node_modules', path);

export const browsers = {
  Chromium: {
    command: 'chromium',
    variable: 'CHROMIUM',
    // Its sandbox refuses to start as root.
    args: [
      '--disable-gpu',
      '--disable-quic',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  Firefox: { command: 'firefox-esr', variable: 'FIREFOX', browser: 'firefox' },
};

export function launch({ command, variable, ...options }) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, command));
  const executablePath = process.env[variable] ?? onPath.find(existsSync);
  assert.ok(executablePath, `Install ${command}, or set ${variable} to its path`);
  const puppeteer = createRequire(import.meta.url)(tool('puppeteer-core'));
  return puppeteer.launch({
    executablePath,
    defaultViewport: { width: 680, height: 480 },
    ...options,
  });
}
