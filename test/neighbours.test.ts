import { node } from './support';

// The checks run these programs again on the packed package.
test.each([
  'clients.mjs',
  'generated-hooks.mjs',
  'hooks.mjs',
  'libraries.mjs',
  'metadata.cjs',
  'nest.mjs',
  'pixi.mjs',
  'runtime.mjs',
  'stacks.mjs',
  'stores.mjs',
  'zone.mjs',
])('%s finds nothing amiss', (file) => expect(node(`checks/neighbours/${file}`)).toBe('ok'));
