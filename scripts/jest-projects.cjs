// The unit suites import the packages by their public names. Each Jest config says what those mean.
const decoratorTests = [
  '**/packages/decorators/test/*.test.ts',
  '**/packages/core/test/decorator.test.ts',
];

function project(displayName, testMatch, moduleNameMapper, compilerOptions = {}) {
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
    modulePathIgnorePatterns: ['<rootDir>/(build|checks/tools|packages/\\w+/dist|\\.stryker-tmp)/'],
    transform: {
      // emittery and uevent are ES modules.
      '(\\.ts|node_modules.(emittery|uevent).\\w+\\.js)$': ['ts-jest', { tsconfig }],
      'dist.esm..*\\.mjs$': '<rootDir>/scripts/esm-in-jest.cjs',
    },
    transformIgnorePatterns: ['node_modules.(?!emittery|uevent[^s])'],
    restoreMocks: true,
  };
}

/** The unit suites, and those of the decorators once more under `experimentalDecorators`. */
function unitProjects(name, moduleNameMapper) {
  return [
    project(name, ['**/packages/*/test/*.test.ts'], moduleNameMapper),
    project(`${name}, experimental decorators`, decoratorTests, moduleNameMapper, {
      experimentalDecorators: true,
    }),
  ];
}

module.exports = { project, unitProjects };
