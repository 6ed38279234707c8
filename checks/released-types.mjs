// Compiles generated code against the last release and against the packed package, and compares the verdicts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { umbrella } from '../scripts/packages.mjs';
import { checkOut, RELEASES, run } from './project.mjs';
import { programs, statements, wrongUses } from './statements.mjs';
import { compilers } from './typing.mjs';

/** Writes a release's declarations, and gives the `paths` that lead its entries to them. */
function declareRelease(folder, commit) {
  const release = checkOut(folder, commit);
  // Its dependencies are not installed, so it cannot be checked. The programs need none of them.
  run(release, process.execPath, compilers[6], '--emitDeclarationOnly', '--noCheck');
  const built = (source) => [join(release, `build/${source}.d.ts`)];
  const entries = Object.entries(umbrella.entries).map(([entry, source]) => [
    entry === 'index' ? 'eventable-kit' : `eventable-kit/${entry}`,
    built(source),
  ]);
  return { ...Object.fromEntries(entries), '@eventable-kit/core': built('core/src/index') };
}

/** The lines that the compiler refuses, each as `file:line`. */
function refusedLines(folder, tsc, paths) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
    noEmit: true,
    paths,
  };
  const files = programs.map(({ file }) => file);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity };
  const { stdout } = spawnSync(process.execPath, [tsc], options);
  const errors = stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm);
  return new Set(Array.from(errors, ([, file, line]) => `${file}:${line}`));
}

export function checkReleasedTypes({ project }) {
  const folder = join(project, 'released-types');
  mkdirSync(folder);
  for (const { file, text } of programs) writeFileSync(join(folder, file), text);
  const commit = RELEASES.at(-1);
  const releasedPaths = declareRelease(folder, commit);

  const cases = programs.flatMap(({ file, firstLine }) =>
    statements.map((statement, index) => ({ line: `${file}:${firstLine + index}`, statement })),
  );

  // The oldest compiler differs most from the newest. The one between them would only take time.
  for (const version of ['5.4', '7']) {
    test(`generated code gets the verdicts of ${commit} under TypeScript ${version}`, (context) => {
      const before = refusedLines(folder, compilers[version], releasedPaths);
      const now = refusedLines(folder, compilers[version], {});
      const compiled = cases.filter(({ line }) => !before.has(line));
      const wrong = cases.filter(
        ({ line, statement }) => before.has(line) && wrongUses.includes(statement),
      );
      context.diagnostic(`${compiled.length} of ${cases.length} statements compiled then`);
      // A release that failed to load would refuse nothing, or everything.
      assert.ok(compiled.length > cases.length / 4 && wrong.length > 0);

      const broken = compiled.filter(({ line }) => now.has(line));
      const unchecked = wrong.filter(({ line }) => !now.has(line));
      assert.deepEqual({ broken, unchecked }, { broken: [], unchecked: [] });
    });
  }
}
