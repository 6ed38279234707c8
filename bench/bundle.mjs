import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** A program, bundled for a browser and minified. */
export function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    write: false,
  });
  return outputFiles[0].text;
}
