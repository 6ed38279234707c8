// The packed package inside users' own tests: under automatic mocks, and under React Native's Jest preset.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { umbrella as umbrellaPackage } from '../scripts/packages.mjs';
import { createProject, lend, root, run, tool } from './project.mjs';

function assertAllPass(report, count) {
  const { numPassedTests, numTotalTests } = JSON.parse(report);
  assert.deepEqual([numPassedTests, numTotalTests], [count, count]);
}

export function checkTestRunners({ umbrella }) {
  const project = createProject('test-runners', umbrella);
  cpSync(join(root, 'checks/test-runners'), project, { recursive: true });
  lend(project, '@babel', '@react-native', 'babel-jest', 'react-native', 'vitest');
  const runNode = (...args) => run(project, process.execPath, ...args);

  test("the utilities take Vitest's mocks for foreign emitters", () => {
    assertAllPass(
      runNode(tool('vitest/vitest.mjs'), 'run', 'vitest.test.mjs', '--reporter=json'),
      10,
    );
  });

  test("the utilities take Jest's automatic mocks for foreign emitters", () => {
    assertAllPass(
      runNode(join(root, 'node_modules/jest/bin/jest.js'), 'jest.test.js', '--json'),
      5,
    );
  });

  test("each entry loads under React Native's Jest preset", () => {
    const entries = Object.keys(umbrellaPackage.entries).map((name) =>
      name === 'index' ? 'eventable-kit' : `eventable-kit/${name}`,
    );
    writeFileSync(join(project, 'entries.json'), JSON.stringify(entries));
    writeFileSync(
      join(project, 'babel.config.js'),
      "module.exports = { presets: ['module:@react-native/babel-preset'] };",
    );
    const flags = ['--preset', 'react-native', '--json'];
    assertAllPass(
      runNode(tool('jest/bin/jest.js'), 'native.test.js', ...flags),
      entries.length + 1,
    );
  });
}
