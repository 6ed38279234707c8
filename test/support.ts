import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { promisedBy } from '../scripts/fences.cjs';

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

/**
 * Type-checks programs with all that they could export exported, and gives each line of their
 * declaration files in which the compiler gave up on a type, and wrote `any` for it.
 */
export function lostTypes(folder, programs, options = {}) {
  const exporting = (code) =>
    code.replace(/^(?=(abstract class|class|interface|const|type) )/gm, 'export ');
  const files = programs.map(({ name, code }) => scratch(`${folder}/${name}`, exporting(code)));
  const config = {
    extends: join(root, 'examples/tsconfig.json'),
    compilerOptions: { noEmit: false, emitDeclarationOnly: true, rootDir: '.', ...options },
    include: [],
    files,
  };
  expect(tsc('-p', scratch(`${folder}/tsconfig.json`, JSON.stringify(config)))).toBe('');
  return files.flatMap((file) => {
    const path = file.replace(/m?ts$/, 'd.$&');
    const lines = readFileSync(path, 'utf8').split('\n');
    return lines
      .filter((line) => line.includes('/*elided*/ any'))
      .map((line) => `${basename(path)}: ${line.trim()}`);
  });
}

/** Asserts that a TypeScript program prints just what its `// →` comments say. */
export function expectDocumentedOutput(name, source) {
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022' });
  expect(node(scratch(`${name}.mjs`, code))).toBe(promisedBy(source));
}
