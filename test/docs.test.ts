import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fencesIn, linksIn } from '../scripts/fences.cjs';
import { expectDocumentedOutput, lostTypes, root } from './support';

const read = (file) => readFileSync(join(root, file), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];
const fences = pages.flatMap((page) =>
  fencesIn(read(page)).map(({ language, title, code }, index) => ({
    name: `${page.replace(/\W/g, '-')}-${index}`,
    language,
    title,
    code,
  })),
);
const programs = fences.filter(({ language }) => language === 'ts');

test('every block is a TypeScript program, a file for the checks, a command or plain text', () => {
  expect(programs.length).toBeGreaterThan(20);
  const untitled = fences.filter(({ title }) => !title);
  expect(untitled.filter(({ language }) => !['ts', 'sh', 'text'].includes(language))).toEqual([]);
});

test('every program type-checks, and exports whole', () => {
  // `npm run check` compiles the recipe for RxJS, which the root does not install.
  const files = programs
    .filter(({ code }) => !code.includes("from 'rxjs'"))
    .map(({ name, title, code }) => ({ name: title ?? `${name}.mts`, code }));
  const anonymous = {
    name: 'anonymous.mts',
    code: `import { eventable } from 'eventable-kit';\nconst Tags = eventable(class extends Set<string> {});`,
  };
  expect(new Set(lostTypes('docs', [...files, anonymous]))).toEqual(
    new Set(['anonymous.d.mts: add(value: string): /*elided*/ any;']),
  );
});

test('the program for isolatedDeclarations compiles with that option', () => {
  const { code } = programs.find((each) =>
    each.code.includes('compiles with isolatedDeclarations'),
  );
  expect(
    lostTypes('isolated', [{ name: 'scores.mts', code }], { isolatedDeclarations: true }),
  ).toEqual([]);
});

test.each(programs.filter(({ title }) => !title))(
  '$name prints what its comments say',
  ({ name, code }) => {
    expectDocumentedOutput(`docs/${name}`, code);
  },
);

test.each(pages)('%s names only files and npm scripts that exist', (page) => {
  const links = linksIn(read(page));
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  const scripts = [...read(page).matchAll(/npm run ([\w:]+)/g)].map((match) => match[1]);
  expect(scripts.filter((script) => !(script in JSON.parse(read('package.json')).scripts))).toEqual(
    [],
  );
});

test.each(pages)('%s links only to headings that exist', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [...read(page).matchAll(/\]\((?!http)([^)#]*)#([^)]+)\)/g)];
  const broken = links.filter(
    ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the error page lists exactly the codes that exist', () => {
  const codesIn = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]).sort();
  expect(codesIn(read('docs/errors.md'), /^\| `([A-Z_]+)`/gm)).toEqual(
    codesIn(read('packages/core/src/basics/errors.ts'), /\| '(\w+)'/g),
  );
});
