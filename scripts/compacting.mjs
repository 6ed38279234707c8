// Rollup plugins that save the bytes which an application's minifier cannot.
import { transform } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';

/**
 * Properties that no user sees. Never list one that a public or a built-in object has, that generated
 * code spells, or that a release has under its full name. Add only at the end: installed copies of
 * different versions must agree on the short names.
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
  'tiers',
  'ranked',
  'together',
  'takes',
];

const mangleProps = new RegExp(`^(${PRIVATE.join('|')})$`);
const mangleCache = Object.fromEntries(
  PRIVATE.map((name, index) => [name, String.fromCharCode(97 + index)]),
);

/** Gives each private property a name of one letter, the same in every package and format. */
export const shorteningProperties = {
  name: 'shortening',
  transform: (code, id) =>
    transform(code, { mangleProps, mangleCache, sourcemap: true, sourcefile: id }),
};

const usesReceiver = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  ts.isMetaProperty(node) ||
  node.text === 'arguments' ||
  ts.forEachChild(node, usesReceiver);

function asArrow({ name, parameters, body }) {
  const { factory } = ts;
  const arrow = factory.createArrowFunction(
    undefined,
    undefined,
    parameters,
    undefined,
    undefined,
    body,
  );
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, arrow);
  return factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

/** A plain function that makes no use of `this` becomes an arrow function, ahead of all that calls it. */
const toArrows = () => (file) => {
  const isPlain = (node) =>
    ts.isFunctionDeclaration(node) && !node.modifiers && !node.asteriskToken && !usesReceiver(node);
  const others = file.statements.filter((node) => !isPlain(node));
  return ts.factory.updateSourceFile(file, [
    ...file.statements.filter(isPlain).map(asArrow),
    ...others,
  ]);
};

/** For the engine's ES module, which is most of any bundle. Every function stays a function of its own, since the JITs were tuned with these. */
export const compressing = {
  name: 'compressing',
  renderChunk(code, { name }) {
    if (name !== 'engine') return null;
    const compress = { hoist_funs: true, inline: false, reduce_funcs: false, passes: 2 };
    const format = { beautify: true, preserve_annotations: true };
    return minify(code, { module: true, mangle: false, compress, format, sourceMap: true });
  },
};

export const shorteningFunctions = {
  name: 'shortening-functions',
  renderChunk(code, { name }) {
    if (name !== 'engine') return null;
    const { outputText, sourceMapText } = ts.transpileModule(code, {
      fileName: 'engine.js',
      compilerOptions: { target: 'esnext', module: 'esnext', sourceMap: true },
      transformers: { before: [toArrows] },
    });
    return { code: outputText.replace(/^\/\/# sourceMappingURL.*/m, ''), map: sourceMapText };
  },
};
