// Where a scenario can be measured. Each runtime has a `version`, `measure` and `close`.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { browsers, tool } from '../scripts/runtimes.mjs';
import { libraries } from './libraries.mjs';
import { openBrowser } from './pages.mjs';

const commands = {
  Node: process.execPath,
  'Node 26': tool('node-26/bin/node'),
  Bun: tool('.bin/bun'),
};

const output = (command, args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

/** One process for each measurement, so that no library is tuned or slowed by what another did. */
export function runScript(script, flags, args, command = commands.Node) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return Number(output(command, [...flags, path, ...args]));
}

export async function openRuntime(name) {
  if (name !== 'Node' && !existsSync(tool('')))
    throw new Error(`${name} needs the tools. Run "npm ci --prefix checks/tools".`);
  if (name in browsers) return openBrowser(name);
  return {
    version: `${name.split(' ')[0]} ${output(commands[name], ['--version'])}`,
    measure: (library, scenario) =>
      runScript('measure.mjs', libraries[library].flags ?? [], [library, scenario], commands[name]),
    close() {},
  };
}
