// Each turns an ES module into CommonJS.
import { transformSync as babel } from '@babel/core';
import presetEnv from '@babel/preset-env';
import { transformSync as esbuild } from 'esbuild';
import istanbul from 'istanbul-lib-instrument';
import { minify_sync as terser } from 'terser';
import ts from 'typescript';

const asWritten = (source) =>
  source
    .replace(/import (.*) from ('\w+')/, 'const $1 = require($2)')
    .replace('export const hooks', 'exports.hooks');
const tsc = (target) => (source) =>
  ts.transpileModule(source, {
    compilerOptions: { target, module: 'commonjs', ignoreDeprecations: '6.0' },
  }).outputText;
const presets = [[presetEnv, { targets: 'ie 11', modules: 'commonjs' }]];

/** Those that `lower` rewrite arrow functions, async functions, spreads or optional chains. */
export const compilers = {
  'as written': { compile: asWritten },
  'tsc, CommonJS': { compile: tsc('es2022') },
  'tsc, ES2016': { compile: tsc('es2016'), lowers: true },
  'tsc, ES5': { compile: tsc('es5'), lowers: true },
  Babel: {
    compile: (source) => babel(source, { presets, configFile: false, compact: false }).code,
    lowers: true,
  },
  esbuild: {
    compile: (source) => esbuild(source, { format: 'cjs', minify: true }).code,
    minifies: true,
  },
  'esbuild, ES2016': {
    compile: (source) => esbuild(source, { format: 'cjs', target: 'es2016' }).code,
    lowers: true,
  },
  terser: {
    compile: (source) => terser(asWritten(source), { format: { ascii_only: true } }).code,
    minifies: true,
  },
  Istanbul: {
    compile: (source) =>
      istanbul.createInstrumenter().instrumentSync(asWritten(source), 'hooks.js'),
  },
};
