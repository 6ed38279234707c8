// Packs the kit and installs it in projects outside the checkout, as a user would.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fencesIn } from '../scripts/fences.cjs';
import { root, tool } from '../scripts/runtimes.mjs';

export { root, tool };

/** The commits that were released, oldest first. Each has another layout of the state than today's. */
export const RELEASES = ['8400425', '2dc463e', 'b941e17', 'd9841a0', '3d26bd8'];

const workspace = mkdtempSync(join(tmpdir(), 'eventable-kit-'));
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

/** Runs a command and returns its output. A failure throws with all that it printed. */
export function run(cwd, command, ...args) {
  const env = {
    ...process.env,
    NO_COLOR: '1',
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
    NODE_TEST_CONTEXT: undefined,
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

/** The tarball of the umbrella or of a workspace. Packing builds it first. */
export function pack(folder = '.') {
  const output = run(
    root,
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    workspace,
    ...(folder === '.' ? [] : ['--workspace', folder]),
  );
  return join(workspace, output.split('\n').at(-1));
}

/** A new project with the fixtures and these packages in it. */
export function createProject(name, ...specifiers) {
  const folder = createEmptyProject(name);
  run(folder, 'npm', 'install', '--prefer-offline', ...specifiers);
  return folder;
}

/** A new project with the fixtures in it, and nothing installed. */
export function createEmptyProject(name) {
  const folder = join(workspace, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, private: true }));
  cpSync(join(root, 'checks/fixtures'), folder, { recursive: true });
  return folder;
}

/** Unpacks the repository as it was at a commit, in a folder of that name, and gives the folder. */
export function checkOut(project, commit) {
  const folder = join(project, commit);
  mkdirSync(folder);
  run(root, 'git', 'archive', '--output', join(folder, 'source.tar'), commit);
  run(folder, 'tar', '-xf', 'source.tar');
  return folder;
}

/** Lets a project use packages that the tools or the root have installed, in their locked versions. */
export function lend(folder, ...names) {
  for (const name of names) {
    const installed = existsSync(tool(name)) ? tool(name) : join(root, 'node_modules', name);
    symlinkSync(installed, join(folder, 'node_modules', name));
  }
}

export const fencesOf = (page) => fencesIn(readFileSync(join(root, page), 'utf8'));

const recipes = ['recipes', 'migration', 'runtimes']
  .flatMap((name) => fencesOf(`docs/${name}.md`))
  .filter(({ title }) => title);

/** The text of a file in the manual's recipes. */
export const recipe = (name) => recipes.find(({ title }) => title === name).code;

export function writeRecipes(folder, pattern) {
  for (const { title, code } of recipes.filter((each) => pattern.test(each.title))) {
    mkdirSync(dirname(join(folder, title)), { recursive: true });
    writeFileSync(join(folder, title), code);
  }
}
