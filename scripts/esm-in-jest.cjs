// Jest loads ES modules only behind a flag. This rewrites their imports and exports, and keeps them
// in strict mode as modules are. It changes nothing else.
const { transformSync } = require('esbuild');

exports.process = (source, path) =>
  transformSync(source, {
    format: 'cjs',
    banner: "'use strict';",
    sourcefile: path,
    sourcemap: 'inline',
  });
