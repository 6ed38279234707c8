// `npm run test:built`. The unit suites again, on the files that the package ships. Only the tests in
// `internals` folders are left out, since they import what no entry exports.
const { unitProjects } = require('./scripts/jest-projects.cjs');

function built(folder, extension) {
  const entry = (name) => `<rootDir>/dist/${folder}/${name}.${extension}`;
  return {
    '^@eventable-kit/core$': entry('index'),
    '^@eventable-kit/core/(compile|lite)$': entry('$1'),
    '^@eventable-kit/(utils|decorators|compat/.*)$': entry('$1'),
    '/support/tiers$': '<rootDir>/packages/core/test/support/built-tiers',
  };
}

module.exports = {
  projects: [
    ...unitProjects('CommonJS', built('node', 'cjs')),
    ...unitProjects('ES module', built('esm', 'mjs')),
  ],
  testTimeout: 60_000,
};
