import { node } from './support';

// The checks run these programs again on the packed package.
test.each(['hooks.mjs', 'metadata.cjs', 'nest.mjs', 'pixi.mjs', 'runtime.mjs', 'stores.mjs'])(
  '%s finds nothing amiss',
  (file) => expect(node(`checks/neighbours/${file}`)).toBe('ok'),
);
