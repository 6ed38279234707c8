// Rollup plugins that save the bytes which an application's minifier cannot.
import { transform } from 'esbuild';
import { minify } from 'terser';

/**
 * Properties that no user sees and no other installed copy reads. Never list a name that a public or a
 * built-in object has, or that generated code spells. Add at the end, so the others keep their names.
 */
const PRIVATE = [
  'holder',
  'isPrototype',
  'changes',
  'uses',
  'leaks',
  'contained',
  'within',
  'text',
  'times',
  'handlers',
  'hear',
  'echo',
  'emitKey',
  'plainEmit',
  'wrapper',
  'hooked',
  'observed',
  'openHandle',
  'captures',
  'observer',
  'accepts',
];

const mangleProps = new RegExp(`^(${PRIVATE.join('|')})$`);
const mangleCache = Object.fromEntries(
  PRIVATE.map((name, index) => [name, String.fromCharCode(97 + index)]),
);

/** Gives each private property a name of one letter, the same in every package and format. */
export const shortening = {
  name: 'shortening',
  transform: (code, id) =>
    transform(code, { mangleProps, mangleCache, sourcemap: true, sourcefile: id }),
};

/** For the ES modules. It inlines no function, since the JITs were given functions of these sizes. */
export const compressing = {
  name: 'compressing',
  renderChunk: (code) =>
    minify(code, {
      module: true,
      mangle: false,
      compress: { hoist_funs: true, inline: false, reduce_funcs: false, passes: 2 },
      format: { beautify: true, preserve_annotations: true },
      sourceMap: true,
    }),
};
