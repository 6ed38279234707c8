// What is published: each package's folder, and its entries by public name and source module.
import { readdirSync } from 'node:fs';

const compatNames = readdirSync(new URL('../packages/compat/src/entries', import.meta.url), {
  recursive: true,
})
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length).replaceAll('\\', '/'))
  .sort();

const compatEntries = (prefix) =>
  Object.fromEntries(compatNames.map((name) => [prefix + name, `compat/src/entries/${name}`]));

const core = { index: 'core/src/index', compile: 'core/src/compile' };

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
  { folder: 'packages/core', entries: { ...core, internal: 'core/src/internal' } },
  {
    folder: 'packages/utils',
    entries: { index: 'utils/src/index', internal: 'utils/src/internal' },
  },
  { folder: 'packages/decorators', entries: { index: 'decorators/src/index' } },
  { folder: 'packages/compat', entries: compatEntries('') },
];
