// Jest loads ES modules only behind a flag. This rewrites their imports and exports, and nothing else.
const { transformSync } = require('esbuild');

exports.process = (source, path) =>
  transformSync(source, { format: 'cjs', sourcefile: path, sourcemap: 'inline' });
