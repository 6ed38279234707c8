import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

export const root = join(__dirname, '..');

/** Runs Node in the repository and returns what it printed. A failure throws with the output. */
export function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
  });
  if (status !== 0 || stderr) throw new Error(`Exit ${status}\n${stdout}${stderr}`);
  return stdout.trim();
}

export const tsc = (...args) => node('node_modules/typescript/bin/tsc', ...args);

/** Writes a file under build/, from where the package resolves by its own name. */
export function scratch(name, text) {
  const path = join(root, 'build/scratch', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** What the `// →` comments of a program say that it prints. */
export const promisedBy = (source) =>
  [...source.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]).join('\n');

/** Asserts that a TypeScript program prints just what its `// →` comments say. */
export function expectDocumentedOutput(name, source) {
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022' });
  expect(node(scratch(`${name}.mjs`, code))).toBe(promisedBy(source));
}
