import { readdirSync, rmSync } from 'node:fs';

const outputs = [
  'build',
  'dist',
  ...readdirSync('packages').map((name) => `packages/${name}/dist`),
];
for (const folder of outputs) rmSync(folder, { recursive: true, force: true });
