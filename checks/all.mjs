// Proves the packed packages where users run them. Run "npm run tools" first.
import { workspaces as workspacePackages } from '../scripts/packages.mjs';
import { checkBrowser } from './browser.mjs';
import { checkBundling } from './bundling.mjs';
import { checkEditor } from './editor.mjs';
import { checkFirstSteps } from './first-steps.mjs';
import { checkInstalling } from './installing.mjs';
import { checkNeighbours } from './neighbours.mjs';
import { checkPlatforms } from './platforms.mjs';
import { createProject, pack } from './project.mjs';
import { checkRecipes } from './recipes.mjs';
import { checkReleasedTypes } from './released-types.mjs';
import { checkTestRunners } from './test-runners.mjs';
import { checkTyping } from './typing.mjs';

const umbrella = pack();
const workspaces = workspacePackages.map(({ folder }) => pack(folder));
const project = createProject('from-tarball', umbrella, 'fast-check@4');

const checks = {
  installing: checkInstalling,
  'first-steps': checkFirstSteps,
  typing: checkTyping,
  'released-types': checkReleasedTypes,
  editor: checkEditor,
  bundling: checkBundling,
  neighbours: checkNeighbours,
  'test-runners': checkTestRunners,
  recipes: checkRecipes,
  platforms: checkPlatforms,
  browser: checkBrowser,
};

// With names as arguments, such as "platforms", it runs only those groups.
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
for (const name of chosen) {
  if (!checks[name])
    throw new Error(`Unknown group '${name}'. Use: ${Object.keys(checks).join(', ')}.`);
  checks[name]({ project, umbrella, workspaces });
}
