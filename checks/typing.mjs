import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisedBy } from '../scripts/fences.cjs';
import {
  umbrella as umbrellaPackage,
  workspaces as workspacePackages,
} from '../scripts/packages.mjs';
import { lend, recipe, root, run, tool, writeRecipes } from './project.mjs';

export const compilers = {
  5.4: tool('typescript-5.4/bin/tsc'),
  6: join(root, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript-7/bin/tsc'),
};

const setups = {
  'nodenext, CommonJS': { type: 'commonjs', flags: [] },
  'nodenext, ESM, experimental decorators': { type: 'module', flags: ['--experimentalDecorators'] },
  bundler: { type: 'module', flags: ['--module', 'esnext', '--moduleResolution', 'bundler'] },
};

export function checkTyping({ project, umbrella, workspaces }) {
  const folder = join(project, 'types');
  cpSync(join(root, 'test/types'), folder, { recursive: true });

  for (const [version, tsc] of Object.entries(compilers)) {
    for (const [title, { type, flags }] of Object.entries(setups)) {
      test(`the types hold under TypeScript ${version} (${title})`, () => {
        writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
        const emit = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', '../declarations'];
        assert.equal(run(folder, process.execPath, tsc, '-p', '.', ...emit, ...flags), '');
      });
    }
  }

  // Each entry is imported under both spellings where `exports` has two.
  const specifiers = Object.keys(umbrellaPackage.entries).flatMap((entry) => {
    if (entry === 'index') return 'eventable-kit';
    return (entry.startsWith('compat/') ? [entry, `${entry}.js`] : [entry]).map(
      (path) => `eventable-kit/${path}`,
    );
  });
  const importers = {
    'entries.mts': (specifier, index) => `export * as entry${index} from '${specifier}';`,
    'entries.cts': (specifier, index) => `export import entry${index} = require('${specifier}');`,
  };
  for (const [file, importer] of Object.entries(importers)) {
    writeFileSync(join(project, file), specifiers.map(importer).join('\n'));
  }
  const checkFiles = (tsc, files, options) => {
    const base = { strict: true, target: 'es2022', module: 'nodenext', types: [], noEmit: true };
    writeFileSync(
      join(project, 'files.json'),
      JSON.stringify({ compilerOptions: { ...base, ...options }, files }),
    );
    assert.equal(run(project, process.execPath, tsc, '-p', 'files.json'), '');
  };
  for (const [version, tsc] of Object.entries(compilers)) {
    test(`the declarations of every entry hold under TypeScript ${version}, as ESM and as CommonJS`, () =>
      checkFiles(tsc, Object.keys(importers), { skipLibCheck: false }));
  }

  lend(project, 'rxjs');
  writeRecipes(project, /^(player|observable)\./);
  for (const [version, tsc] of Object.entries(compilers)) {
    test(`the recipes for JSDoc and RxJS compile under TypeScript ${version}`, () =>
      checkFiles(tsc, ['player.mjs', 'observable.mts'], { checkJs: true, allowJs: true }));
  }
  test('the recipes for JSDoc and RxJS print what they say', () => {
    for (const file of ['player.mjs', 'observable.mts']) {
      const output = run(project, tool('node-26/bin/node'), file);
      assert.equal(output, promisedBy(recipe(file)));
    }
  });

  const nodeTypes = {
    20: [join(root, 'node_modules/@types'), 'node'],
    latest: [tool(''), 'types-node-latest'],
  };
  for (const [version, tsc] of Object.entries(compilers)) {
    for (const [release, [roots, name]] of Object.entries(nodeTypes)) {
      test(`the emitters fit @types/node ${release} under TypeScript ${version}`, () => {
        const flags = ['--typeRoots', roots, '--types', name];
        assert.equal(run(folder, process.execPath, tsc, '-p', 'node', ...flags), '');
      });
    }
  }

  const packages = [umbrellaPackage, ...workspacePackages];
  [umbrella, ...workspaces].forEach((tarball, index) => {
    const { folder: name, entries } = packages[index];
    test(`publint and are-the-types-wrong pass ${name === '.' ? 'the umbrella' : name}`, () => {
      run(root, tool('.bin/publint'), 'run', '--strict', tarball);
      // It does not expand the wildcards of an exports map by itself.
      const paths = Object.keys(entries).map((entry) => (entry === 'index' ? '.' : `./${entry}`));
      run(root, tool('.bin/attw'), tarball, '--no-definitely-typed', '--entrypoints', ...paths);
    });
  });
}
