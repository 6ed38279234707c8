// The small files that the `exports` maps point to. Under Node, `import` and `require` both end at
// the CJS build, so a process has one copy of the engine. Bundlers get the ESM build for both.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** A drop-in whose `require` gives its default export. events-ex's gives a namespace. */
const isBare = (source, exports) =>
  source.startsWith('compat/') && exports.includes('default') && !source.includes('events-ex');

/** The named export that an entry also gives as its default. */
const defaultOf = (source) =>
  /(\w+) as default/.exec(readFileSync(`packages/${source}.ts`, 'utf8'))[1];

function facadesOf(name, source, exports, hasCompiler) {
  const bare = isBare(source, exports);
  const isCompat = source.startsWith('compat/');
  const hasDefault = exports.includes('default');
  const named = exports.filter((key) => key !== 'default');

  const link = (from, to) =>
    `'./${posix.relative(posix.dirname(from), to)}'`.replace('./../', '../');
  const compiler = (from, path) =>
    hasCompiler ? link(from, path) : "'@eventable-kit/core/compile'";
  const reExport = (target) =>
    `export * from ${target};` + (hasDefault ? `\nexport { default } from ${target};` : '');
  const forward = (target) => `module.exports = require(${target})${bare ? '.default' : ''};`;

  const templates = {
    [`${name}.cjs`]: (file) => forward(link(file, `cjs/${name}.cjs`)),
    [`node/${name}.cjs`]: (file) =>
      `require(${compiler(file, 'cjs/compile.cjs')});\n${forward(link(file, `cjs/${name}.cjs`))}`,
    [`node/${name}.mjs`]: (file) =>
      [
        `import ${compiler(file, 'cjs/compile.cjs')};`,
        `export { ${named.join(', ')} } from ${link(file, `cjs/${name}.cjs`)};`,
        // Node's default is the whole CJS module. Bun's is that module's own default.
        isCompat
          ? `import entry from ${link(file, `cjs/${name}.cjs`)};\nexport default entry.default ?? entry;`
          : '',
      ].join('\n'),
    [`node/${name}.module.mjs`]: (file) =>
      `import ${compiler(file, 'esm/compile.mjs')};\n${reExport(link(file, `esm/${name}.mjs`))}`,
    [`${name}.d.cts`]: (file) => {
      const types = link(file, `types/${name}.js`);
      return bare ? `import entry from ${types};\nexport = entry;` : reExport(types);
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
  if (isCompat) templates[`${name}.module.cjs`] = (file) => forward(link(file, `esm/${name}.mjs`));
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
