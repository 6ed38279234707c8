// The packed package where JavaScript is not quite Node's or a browser's.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { createProject, lend, run, tool } from './project.mjs';

const LEAK_WARNING = /11 drip listeners added to \[EventEmitter]/;

function bundle(project, outfile, contents, options) {
  const stdin = { contents, resolveDir: project };
  buildSync({ stdin, bundle: true, outfile: join(project, outfile), ...options });
  return join(project, outfile);
}

/** Runs a command, and gives all that it printed on both streams. */
function outputOf(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
  return stdout + stderr;
}

function checkReactNative(project, metro) {
  // These are the settings of React Native's own Metro config that bear on a package.
  const config = {
    projectRoot: project,
    watchFolders: [tool('')],
    cacheStores: [],
    maxWorkers: 1,
    resolver: {
      sourceExts: ['js', 'json', 'cjs', 'mjs'],
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
      unstable_enablePackageExports: true,
      useWatchman: false,
    },
    transformer: {
      babelTransformerPath: tool('@react-native/metro-babel-transformer/src/index.js'),
    },
  };
  writeFileSync(join(project, 'metro.config.js'), `module.exports = ${JSON.stringify(config)};`);
  const flags = ['--platform', 'android', '--minify', 'false', '--out', 'native.js'];
  run(project, process.execPath, tool(`${metro}/src/cli.js`), 'build', 'react-native.js', ...flags);

  const hermes = tool('hermes-engine-cli/linux64-bin/hermes');
  const [emitted, warning, failures] = run(project, hermes, '-w', 'native.js').split('\n');
  assert.deepEqual([emitted, failures], ['emitted', '[]'], [emitted, warning, failures].join('\n'));
  assert.match(warning, LEAK_WARNING);
}

async function checkNextEdge(project, context) {
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  const path = bundle(project, 'edge.js', "export * from './portable.mjs';", {
    globalName: 'portable',
    conditions: ['edge-light', 'worker', 'module'],
  });
  const { getRuntimeContext } = createRequire(import.meta.url)(
    tool('next/dist/server/web/sandbox'),
  );
  const runtime = await getRuntimeContext({
    name: 'portable',
    paths: [path],
    edgeFunctionEntry: { env: {} },
    distDir: project,
    useCache: false,
  });
  assert.throws(
    () => runtime.evaluate('process.emitWarning()'),
    /not supported in the Edge Runtime/,
  );
  assert.equal(await runtime.evaluate('portable.findFailures().then(JSON.stringify)'), '[]');
  const warn = context.mock.method(runtime.context.console, 'warn', () => {});
  runtime.evaluate('portable.leak()');
  assert.match(warn.mock.calls[0].arguments[0].message, LEAK_WARNING);
}

function checkWorkerd(project, flags) {
  const worker = `import { findFailures, leak } from './portable.mjs';
    export default { async test() { leak(); console.log('failures:', JSON.stringify(await findFailures())); } };`;
  bundle(project, 'worker.js', worker, {
    format: 'esm',
    conditions: ['workerd', 'worker', 'module'],
  });
  writeFileSync(
    join(project, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01",
      compatibilityFlags = ${JSON.stringify(flags)},
    ))]);`,
  );
  const output = outputOf(project, tool('.bin/workerd'), 'test', 'worker.capnp');
  assert.match(output, /failures: \[]/);
  assert.match(output, LEAK_WARNING);
}

function checkLockedDown(project, flags, prelude) {
  const program = `${prelude}
    const { findFailures } = await import('./portable.mjs');
    console.log(JSON.stringify(await findFailures()));`;
  assert.equal(
    run(project, process.execPath, ...flags, '--input-type=module', '-e', program),
    '[]',
  );
}

export function checkPlatforms({ umbrella }) {
  const project = createProject('platforms', umbrella);
  lend(project, 'abort-controller', '@babel', 'metro-runtime');
  for (const metro of ['metro', 'metro-0.80']) {
    test(`React Native: bundled by ${metro}, and run on Hermes`, () =>
      checkReactNative(project, metro));
  }
  test("Next.js's edge runtime", (context) => checkNextEdge(project, context));
  test('workerd', () => checkWorkerd(project, []));
  test('workerd with nodejs_compat', () => checkWorkerd(project, ['nodejs_compat']));

  test('a global object that is not extensible', () => {
    const prelude = `AbortController, AbortSignal, performance; Object.preventExtensions(globalThis);
      await import('eventable-kit/decorators');`;
    checkLockedDown(project, [], prelude);
  });
  test('frozen intrinsics, under which only the decorators cannot load', () => {
    checkLockedDown(project, ['--frozen-intrinsics'], '');
    const load = `try { require('eventable-kit/decorators'); } catch (error) { console.log(error.message); }`;
    assert.match(
      run(project, process.execPath, '--frozen-intrinsics', '-e', load),
      /not extensible/,
    );
  });
}
