import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript';
import { node, scratch } from './support';

const fixture = (name) => readFileSync(join(__dirname, 'fixtures', name), 'utf8');
const transpile = (source, compilerOptions) =>
  ts.transpileModule(source, {
    compilerOptions: { target: 'es2022', module: 'esnext', ...compilerOptions },
  }).outputText;

const compilers = {
  tsc: (source, legacy) => transpile(source, { experimentalDecorators: legacy }),
  esbuild: (source, legacy) =>
    esbuild(source, {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
    }).code,
  SWC: (source, legacy, decoratorVersion = '2022-03') =>
    swc(source, {
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: legacy ? { legacyDecorator: true } : { decoratorVersion },
      },
    }).code,
  Babel: (source, legacy, version = '2023-11') =>
    babel(source, {
      filename: 'a.ts',
      presets: ['@babel/preset-typescript'],
      plugins: [['@babel/plugin-proposal-decorators', { version: legacy ? 'legacy' : version }]],
    }).code,
};

describe.each(Object.keys(compilers))('%s', (name) => {
  test.each([
    ['standard', false],
    ['experimental', true],
  ])('compiles %s decorators that work', (mode, legacy) => {
    const code = compilers[name](fixture('decorated.ts'), legacy);
    expect(node(scratch(`${name}-${mode}.mjs`, code))).toBe('started 2,1 track track shown 5');
  });

  test('compiles an observed field that works', () => {
    const code = compilers[name](fixture('field.ts'), false, '2023-11');
    expect(node(scratch(`${name}-field.mjs`, code))).toBe('b a\n{"name":"b"}');
  });

  test('both ways round a plain field work under its experimental decorators', () => {
    const code = compilers[name](fixture('field-advice.ts'), true);
    expect(node(scratch(`${name}-advice.mjs`, code))).toBe('b a\n{"name":"b"}\nb a');
  });
});

test.each([
  ['never', ''],
  ['BEFORE', 'reflect-metadata'],
  ['AFTER', 'reflect-metadata'],
  ['BEFORE', 'reflect-metadata-0.1'],
  ['AFTER', 'reflect-metadata-0.1'],
])(
  'tsyringe resolves a decorated class, with its own reflect-metadata loaded %s %s',
  (place, module) => {
    const source = fixture('injected.ts').replace(`// ${place}\n`, `require('${module}');\n`);
    const code = transpile(source, {
      module: 'commonjs',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    });
    expect(node(scratch(`injected-${place}-${module}.cjs`, code))).toBe('12 Clock,Clock 2');
  },
);

test('an observed field is refused where the decorators follow the draft of 2022', () => {
  const path = scratch('draft-field.mjs', compilers.SWC(fixture('field.ts'), false));
  expect(() => node(path)).toThrow(/before the field exists.*2023-11.*'accessor name'.*JSON/);
  const advised = compilers.SWC(fixture('field.ts').replace(' name =', ' accessor name ='), false);
  expect(node(scratch('draft-accessor.mjs', advised))).toBe('b a\n{}');
});

test("Babel's draft of 2022 is refused, with the version that works", () => {
  const path = scratch(
    'babel-draft.mjs',
    compilers.Babel(fixture('decorated.ts'), false, '2022-03'),
  );
  expect(() => node(path)).toThrow(
    /no decorator metadata.*Babel's decorators to version '2023-11'/,
  );
});
