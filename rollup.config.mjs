// `tsc` checks and compiles every package once, into build/. Rollup joins those files for publishing,
// and leaves each statement as it is.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import { facades } from './scripts/facades.mjs';
import { umbrella, workspaces } from './scripts/packages.mjs';

/** Resolves imports within build/. Only the umbrella takes in the other workspaces. */
function built(extension, inlineWorkspaces) {
  return {
    name: 'built',
    resolveId(id, importer) {
      if (!importer) return null;
      if (id.startsWith('.')) return resolve(dirname(importer), id + extension);
      const [, workspace, entry = 'index'] = /^@eventable-kit\/(\w+)(?:\/(.+))?$/.exec(id) ?? [];
      return workspace && inlineWorkspaces
        ? resolve(`build/${workspace}/src/${entry}${extension}`)
        : false;
    },
    load(id) {
      if (extension !== '.js') return null;
      return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
    },
  };
}

function chunkOf(id) {
  // It has to run before an import of the module that uses it.
  if (id.includes('metadata-before')) return 'metadata-before';
  // The engine stays one chunk, so that its hot path makes no calls through module objects.
  if (/core[\\/]src[\\/](?!compile|lite)/.test(id)) return 'engine';
  // If the utilities were split, a drop-in would import parts of them for nothing, and bundlers warn of that.
  return /utils[\\/]src[\\/]/.test(id) ? 'utilities' : undefined;
}

function configsOf({ folder, entries }) {
  const input = (extension) =>
    Object.fromEntries(
      Object.entries(entries).map(([name, source]) => [name, `build/${source}${extension}`]),
    );
  const output = (format, subfolder, extension) => ({
    format,
    dir: `${folder}/dist`,
    entryFileNames: `${subfolder}/[name].${extension}`,
    chunkFileNames: `${subfolder}/chunks/[name].${extension}`,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  const code = {
    sourcemap: true,
    manualChunks: chunkOf,
    generatedCode: { constBindings: true },
  };
  const inlineWorkspaces = folder === umbrella.folder;

  return [
    {
      input: input('.js'),
      plugins: [built('.js', inlineWorkspaces)],
      // Dropping unused code is for the application's bundler. Here it could only drop too much.
      treeshake: false,
      output: [
        { ...output('es', 'esm', 'mjs'), ...code, plugins: [facades(entries)] },
        { ...output('cjs', 'cjs', 'cjs'), ...code, exports: 'named', esModule: false },
      ],
    },
    {
      input: input('.d.ts'),
      plugins: [built('.d.ts', inlineWorkspaces), dts({ compilerOptions: { paths: {} } })],
      // `Subscription` has a `Symbol.dispose` method, whatever `lib` the consumer compiles with.
      output: {
        ...output('es', 'types', 'd.ts'),
        banner: '/// <reference lib="esnext.disposable" />',
        // With no export at all, the declarations of `compile` would not count as a module.
        footer: ({ exports }) => (exports.length === 0 ? 'export {};' : ''),
      },
    },
  ];
}

export default [umbrella, ...workspaces].flatMap(configsOf);
