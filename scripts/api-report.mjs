// Writes api/report.txt: the exports map and every published declaration, less the comments.
// With --check it writes nothing, and fails if the build no longer matches the file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const REPORT = 'api/report.txt';
const printer = ts.createPrinter({ removeComments: true });

const declarations = readdirSync('dist/types', { recursive: true })
  .filter((file) => file.endsWith('.d.ts'))
  .map((file) => file.replaceAll('\\', '/'))
  .sort()
  .map((file) => {
    const source = ts.createSourceFile(
      file,
      readFileSync(`dist/types/${file}`, 'utf8'),
      ts.ScriptTarget.Latest,
    );
    return `## ${file}\n${printer.printFile(source)}`;
  });
const entries = ['.', ...readdirSync('packages').map((name) => `packages/${name}`)].map(
  (folder) => {
    const { name, exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    return `${name}: ${Object.keys(exports).join(' ')}`;
  },
);
const report = [`## entries\n${entries.join('\n')}\n`, ...declarations].join('\n');

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8') !== report) {
  console.error(
    `The public API no longer matches ${REPORT}. Run "npm run api", and make sure that the diff breaks no program.`,
  );
  process.exitCode = 1;
}
