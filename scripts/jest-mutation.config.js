// Stryker takes one Jest project. This is the one that runs on the source.
const { projects } = require('../jest.config.js');

module.exports = {
  ...projects[0],
  rootDir: '..',
  modulePathIgnorePatterns: [],
  testMatch: ['**/packages/{core,utils,decorators}/test/*.test.ts'],
};
