import { node } from './support';

// These need only what the root installs. `npm run check` runs them and the rest on the packed package.
test.each(['hooks.mjs', 'runtime.mjs', 'stacks.mjs', 'stores.mjs'])(
  '%s finds nothing amiss',
  (file) => expect(node(`checks/neighbours/${file}`)).toBe('ok'),
);
