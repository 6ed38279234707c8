/** Tests import the packages by their public names and get the source. test/ uses the build. */
const moduleNameMapper = {
  '^@eventable-kit/compat/([^/]+)$': '<rootDir>/packages/compat/src/$1/index',
  '^@eventable-kit/compat/([^/]+)/(.*)$': '<rootDir>/packages/compat/src/$1/subpaths/$2',
  '^@eventable-kit/(\\w+)$': '<rootDir>/packages/$1/src/index',
  '^@eventable-kit/(\\w+)/(.*)$': '<rootDir>/packages/$1/src/$2',
};

function project(displayName, testMatch, compilerOptions = {}) {
  const tsconfig = {
    target: 'es2022',
    module: 'commonjs',
    isolatedModules: true,
    esModuleInterop: true,
    allowJs: true,
    rootDir: '.',
    ...compilerOptions,
  };
  return {
    displayName,
    testMatch,
    moduleNameMapper,
    modulePathIgnorePatterns: ['<rootDir>/(build|dist|packages/\\w+/dist|\\.stryker-tmp)/'],
    // emittery and uevent are ES modules.
    transform: { '(\\.ts|node_modules.(emittery|uevent).\\w+\\.js)$': ['ts-jest', { tsconfig }] },
    transformIgnorePatterns: ['node_modules.(?!emittery|uevent[^s])'],
    restoreMocks: true,
  };
}

const decoratorTests = [
  '**/packages/decorators/test/*.test.ts',
  '**/packages/core/test/decorator.test.ts',
];

module.exports = {
  projects: [
    project('source', ['**/packages/*/test/*.test.ts']),
    project('experimental decorators', decoratorTests, { experimentalDecorators: true }),
    project('built', ['<rootDir>/test/*.test.ts']),
  ],
  testTimeout: 60_000,
  collectCoverageFrom: ['packages/*/src/**/*.ts'],
  coverageReporters: ['text-summary', 'json'],
  coverageThreshold: { global: { statements: 97, branches: 93, functions: 97, lines: 98 } },
};
