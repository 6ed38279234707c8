// Proves the packed packages where users run them. Install checks/tools first.
import { workspaces as workspacePackages } from '../scripts/packages.mjs';
import { checkBrowser } from './browser.mjs';
import { checkBundling } from './bundling.mjs';
import { checkInstalling } from './installing.mjs';
import { checkNeighbours } from './neighbours.mjs';
import { createProject, pack } from './project.mjs';
import { checkRecipes } from './recipes.mjs';
import { checkTyping } from './typing.mjs';

const umbrella = pack();
const workspaces = workspacePackages.map(({ folder }) => pack(folder));
const project = createProject('from-tarball', umbrella, 'fast-check@4');

for (const check of [
  checkInstalling,
  checkTyping,
  checkBundling,
  checkNeighbours,
  checkRecipes,
  checkBrowser,
])
  check({ project, umbrella, workspaces });
