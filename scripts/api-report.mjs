// Writes api/report.txt: the exports maps, and under each entry what it exports, less the comments.
// With --check it writes nothing, and fails if the build no longer matches the file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { umbrella } from './packages.mjs';

const REPORT = 'api/report.txt';
const fileOf = (entry) => `dist/types/${entry}.d.ts`;
const entries = Object.keys(umbrella.entries);
const program = ts.createProgram(entries.map(fileOf), {
  module: ts.ModuleKind.Preserve,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const printed = new Set();

function print(statement) {
  printed.add(statement);
  return printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
}

/** An export is listed under each entry that has it, and its declaration under the first. */
function describeExport(symbol) {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  const { declarations } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
  const statements = declarations
    .map((node) => ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)))
    .filter((statement) => !printed.has(statement));
  return [`export ${symbol.name}`, ...statements.map((each) => print(each).replace(/^/gm, '    '))];
}

function describeEntry(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
  const exports = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  return [`## ${entry}`, ...exports.flatMap(describeExport)];
}

/** Exports are written in terms of these, so a change here can break a program too. */
function describeUnexported() {
  const isDeclaration = (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node);
  const statements = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('dist/types/'))
    .flatMap(({ statements }) => statements.filter(isDeclaration))
    .filter((statement) => !printed.has(statement));
  return ['## not exported', ...statements.map(print).sort()];
}

const folders = ['.', ...readdirSync('packages').map((name) => `packages/${name}`)];
const maps = folders.map((folder) => {
  const { name, exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return `${name}: ${Object.keys(exports).join(' ')}`;
});
const sections = [['## entries', ...maps], ...entries.map(describeEntry), describeUnexported()];
const report = sections.map((lines) => `${lines.join('\n')}\n`).join('\n');

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8') !== report) {
  console.error(
    `The public API no longer matches ${REPORT}. Run "npm run api", and make sure that the diff breaks no program.`,
  );
  process.exitCode = 1;
}
