// What is published: each package's folder, and its entries by public name and source module.
import { readdirSync } from 'node:fs';

/** In a library's folder, `index.ts` is the entry, and `subpaths/` holds those beneath it. */
const compatSources = readdirSync(new URL('../packages/compat/src', import.meta.url), {
  recursive: true,
})
  .map((file) => /^([\w-]+)\/(?:index|subpaths(\/.+))\.ts$/.exec(file.replaceAll('\\', '/')))
  .filter(Boolean)
  .map(([file, library, subpath = '']) => [library + subpath, file.slice(0, -'.ts'.length)])
  .sort();

const compatEntries = (prefix) =>
  Object.fromEntries(compatSources.map(([name, file]) => [prefix + name, `compat/src/${file}`]));

const core = { index: 'core/src/index', lite: 'core/src/lite', compile: 'core/src/compile' };

export const umbrella = {
  folder: '.',
  entries: {
    ...core,
    utils: 'utils/src/index',
    decorators: 'decorators/src/index',
    ...compatEntries('compat/'),
  },
};

export const workspaces = [
  {
    folder: 'packages/core',
    entries: { ...core, internal: 'core/src/internal' },
  },
  {
    folder: 'packages/utils',
    entries: { index: 'utils/src/index', internal: 'utils/src/internal' },
  },
  { folder: 'packages/decorators', entries: { index: 'decorators/src/index' } },
  { folder: 'packages/compat', entries: compatEntries('') },
];
