// Prints the milliseconds that the compiler spends checking a use of each event in a large map.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const [library, scenario] = process.argv.slice(2);
const events = Array.from({ length: parseInt(scenario) }, (_, index) => `event${index}`);
const source = `
  import { EventEmitter } from '${library === 'kit' ? 'eventable-kit' : library}';
  interface Events { ${events.map((name) => `${name}: [${name}: { ${name}: number }, label: string];`).join('\n')} }
  class Bus extends EventEmitter<Events> {}
  const bus = new Bus();
  ${events.map((name) => `bus.on('${name}', (data, label) => data.${name} + label); bus.emit('${name}', { ${name}: 1 }, '');`).join('\n')}`;

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
mkdirSync(path('../build'), { recursive: true });
writeFileSync(path('../build/large-map.mts'), source);
const flags = [
  '--ignoreConfig',
  '--noEmit',
  '--strict',
  '--skipLibCheck',
  '--module',
  'nodenext',
  '--extendedDiagnostics',
];
const output = execFileSync(
  process.execPath,
  [path('../node_modules/typescript/bin/tsc'), ...flags, path('../build/large-map.mts')],
  { encoding: 'utf8' },
);
console.log(1000 * Number(/Check time:\s+([\d.]+)s/.exec(output)[1]));
