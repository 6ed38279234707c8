// `npm test`. The unit suites run on the source here, and on the build in jest.built.config.js.
const { project, unitProjects } = require('./scripts/jest-projects.cjs');

const source = {
  '^@eventable-kit/compat/([^/]+)$': '<rootDir>/packages/compat/src/$1/index',
  '^@eventable-kit/compat/([^/]+)/(.*)$': '<rootDir>/packages/compat/src/$1/subpaths/$2',
  '^@eventable-kit/(\\w+)$': '<rootDir>/packages/$1/src/index',
  '^@eventable-kit/(\\w+)/(.*)$': '<rootDir>/packages/$1/src/$2',
};

module.exports = {
  projects: [
    ...unitProjects('source', source),
    project('internals', ['**/packages/*/test/internals/*.test.ts'], source),
    project('programs', ['<rootDir>/test/*.test.ts'], source),
  ],
  testTimeout: 60_000,
  collectCoverageFrom: ['packages/*/src/**/*.ts'],
  coverageReporters: ['text-summary', 'json'],
  coverageThreshold: { global: { statements: 97, branches: 93, functions: 97, lines: 98 } },
};
