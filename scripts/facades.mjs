// The small files that the `exports` maps point to. Under Node, `import` and `require` both end at
// the CJS build, so a process has one copy of the engine. Bundlers get the ESM build for both.
// React Native gets the CJS build for both, since its Jest preset resolves as Metro does, and cannot load ESM.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** A drop-in whose `require` gives its default export. events-ex's gives a namespace. */
const isBare = (source, exports) =>
  source.startsWith('compat/') && exports.includes('default') && !source.includes('events-ex');

/** The named export that an entry also gives as its default. It may be renamed on its way out. */
function defaultOf(source) {
  const text = readFileSync(`packages/${source}.ts`, 'utf8');
  const [, local] = /(\w+) as default/.exec(text);
  return new RegExp(`\\b${local} as (?!default)(\\w+)`).exec(text)?.[1] ?? local;
}

function facadesOf(name, source, exports, hasCompiler) {
  const bare = isBare(source, exports);
  const isCompat = source.startsWith('compat/');
  const hasDefault = exports.includes('default');
  const named = exports.filter((key) => key !== 'default');

  const link = (from, to) =>
    `'./${posix.relative(posix.dirname(from), to)}'`.replace('./../', '../');
  const compiler = (own) => (hasCompiler ? own : "'@eventable-kit/core/compile'");
  const reExport = (target) =>
    `export * from ${target};` + (hasDefault ? `\nexport { default } from ${target};` : '');
  // A bundler cannot `require` an ES module's default, so a drop-in's CJS facade picks the build.
  const built = (from, entry) => (isCompat ? `'#built/${entry}'` : link(from, `cjs/${entry}.cjs`));
  const forward = (from) => `module.exports = ${shaped(`require(${built(from, name)})`)};`;
  const shaped = (namespace) => {
    if (bare) return `${namespace}.default`;
    // Compiled `import x from` reads `.default` only where it finds this mark.
    return hasDefault
      ? `Object.defineProperty({ ...${namespace} }, '__esModule', { value: true })`
      : namespace;
  };

  const templates = {
    [`${name}.cjs`]: forward,
    [`node/${name}.cjs`]: (file) =>
      `require(${compiler(built(file, 'compile'))});\n${forward(file)}`,
    [`node/${name}.mjs`]: (file) =>
      [
        `import ${compiler(link(file, 'cjs/compile.cjs'))};`,
        `export { ${named.join(', ')} } from ${link(file, `cjs/${name}.cjs`)};`,
        // An original with no default of its own is CJS, whose default is the whole module.
        isCompat
          ? `import entry from ${link(file, `cjs/${name}.cjs`)};\nexport default entry${hasDefault ? '.default' : ''};`
          : '',
      ].join('\n'),
    [`node/${name}.module.mjs`]: (file) =>
      `import ${compiler(link(file, 'esm/compile.mjs'))};\n${reExport(link(file, `esm/${name}.mjs`))}`,
    [`${name}.d.cts`]: (file) => {
      const types = link(file, `types/${name}.js`);
      if (!hasDefault) return reExport(types);
      return `import ${bare ? '' : '* as '}entry from ${types};\nexport = entry;`;
    },
    [`${name}.d.mts`]: (file) => {
      const types = link(file, `types/${name}.js`);
      if (!hasDefault) return reExport(types);
      // Seen from ESM, the default of a CJS declaration file is the whole module.
      const main = bare
        ? `default } from ${link(file, `${name}.cjs`)}`
        : `${defaultOf(source)} as default } from ${types}`;
      return `export * from ${types};\nexport { ${main};`;
    },
  };

  // Metro 0.80 does not know `#` imports, and React Native has no build to pick.
  if (isCompat) {
    templates[`react-native/${name}.cjs`] = (file) =>
      `module.exports = ${shaped(`require(${link(file, `cjs/${name}.cjs`)})`)};`;
  }

  return Object.entries(templates).map(([file, template]) => [file, `${template(file).trim()}\n`]);
}

/** A Rollup output plugin that writes the facades of each entry. */
export function facades(entries) {
  return {
    name: 'facades',
    generateBundle(_options, bundle) {
      for (const { isEntry, name, exports } of Object.values(bundle)) {
        if (!isEntry) continue;
        for (const [fileName, source] of facadesOf(
          name,
          entries[name],
          exports,
          'compile' in entries,
        )) {
          this.emitFile({ type: 'asset', fileName, source });
        }
      }
    },
  };
}
