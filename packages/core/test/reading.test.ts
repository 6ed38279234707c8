// How a hook's source is read. Any reading leaves calls working, so only these can tell a wrong one.
import { BOTH, CALLED, HANDED, READ, readHook } from '../src/hooks/reading';
import { ignoresReceiver, needsInstance } from '../src/hooks/receivers';
import { tokenize } from '../src/hooks/tokens';

const textsOf = (source) => tokenize(source).map(({ text }) => text);
const define = (source) => new Function(`return ${source};`)();
const read = (body, head = 'function (a)') => readHook(define(`${head} { ${body}\n}`));

test.each([
  ['a /* this * / */ b // this\n c', ['a', 'b', 'c']],
  [String.raw`'it\'s' "a'b" ''`, [String.raw`'it\'s'`, `"a'b"`, `''`]],
  ["'a\\\r\nb' c", ["'a\\\r\nb'", 'c']],
  [
    'a.b?.c?.(d)?.[0] ? .5 : 1',
    ['a', '.b', '.c', '(', 'd', ')', '[', '0', ']', '?', '.5', ':', '1'],
  ],
  ['a?.5:1', ['a', '?', '.5', ':', '1']],
  ['(...$a) => this.#b', ['(', '...', '$a', ')', '=>', 'this', '.#b']],
  [String.raw`this.gr\u00F6\u00dfe, größe`, ['this', '.größe', ',', 'größe']],
  ['`a\\`${{ b }}$c${`${d}`}\n`', ['`a\\`${', '{', 'b', '}', '}$c${', '`${', 'd', '}`', '}\n`']],
  [String.raw`x = /[/\]']\/'/g`, ['x', '=', String.raw`/[/\]']\/'/`, 'g']],
  ["return /'/", ['return', "/'/"]],
  ['a / b.cd / 10 / e[0] / f / g', 'a / b .cd / 10 / e [ 0 ] / f / g'.split(' ')],
  ['total / 2 // a/b', ['total', '/', '2']],
  ['(a) / b / c', ['(', 'a', ')', 'eval', '/', 'b', '/', 'c']],
  ['noreturn /a/', ['noreturn', 'eval', '/', 'a', '/']],
  ['a "b', ['a', '"', 'b']],
  ['function max() { [native code] }', []],
  ['function run(a0) {\n  [bytecode]\n}', []],
  ['function max(){[native code]}', []],
  ['/a/ }) ]', ['eval', '/', 'a', '/', '}) ]']],
  ["f('[native code] }')", ['f', '(', "'[native code] }'", ')']],
])('%j has the right tokens', (source, texts) => {
  expect(textsOf(source)).toEqual(texts);
});

test('each token knows its bracket', () => {
  expect(tokenize('f([a], `${b}`) c').map(({ within }) => within)).toEqual([
    -1, -1, 1, 2, 1, 1, 1, 6, 1, -1, -1,
  ]);
});

test('a bracket in a string opens and closes nothing', () => {
  expect(tokenize(`f('(', ')', a) ) b`).map(({ within }) => within)).toEqual([
    -1, -1, 1, 1, 1, 1, 1, -1, -1, -1,
  ]);
});

test.each([
  ['this.m();', CALLED],
  ['this.m?.();', CALLED],
  ['this.m`a`;', CALLED],
  ['a(this.m);', READ],
  ['new this.m();', READ],
  ['new (a ?? this.m)();', READ],
  ['a(this.m) + `${this.m}`;', READ],
  ['if (a instanceof this.m) (0, a)();', READ],
  ['a = this.m; a.call(a);', READ],
  ['a(this, this.m); a = this.n; a.call(a);', READ],
  ['a = this.m; a(this);', READ],
  ['((this.m))();', BOTH],
  ['if (this.m) this.m();', BOTH],
  ['a = this.m; a.call(this);', BOTH],
  ['a = (0, this.m); a.apply(this);', BOTH],
  ['const { m } = this; a.bind(this);', BOTH],
  ['this.m.bind(this);', BOTH],
  ['const that = this; that.m();', CALLED],
  ['this.m(a, this);', CALLED | HANDED],
  ['a.m(); a("this.m");', undefined],
])('the use of m in %s is %p', (body, use) => {
  expect(read(body).uses.get('m')).toBe(use);
});

test.each([
  ['a(this.m); // this', 'contained'],
  ['a(this.delete, a.super, a.this);', 'contained'],
  ['if (a) { return this; } a(() => {});', 'contained'],
  ['return __awaiter(this, 0, 0, function* () { this.m(); });', 'contained'],
  ['return a.__async(this, null, function* () {});', 'contained'],
  ['return a.then(() => this);', 'kept'],
  ['delete this.m;', 'kept'],
  ['this.m && this.m();', 'kept'],
  ['a(() => this);', 'leaks'],
  ['a(() => { if (a) { return this; } });', 'leaks'],
  ['a.then(() => [a, this]);', 'leaks'],
  ['a.m(this);', 'leaks'],
  ['__awaiters(this);', 'leaks'],
  ['new this.m(this);', 'leaks'],
  ['this.m([a, this]);', 'leaks'],
  ['this.m(this + 1);', 'leaks'],
  ['this[a];', 'leaks'],
  ['return { ...this };', 'leaks'],
  ['eval(a);', 'leaks'],
  ['({ m() { super.m(); } });', 'leaks'],
])('this in %s is %s', (body, fate) => {
  const { contained, leaks } = read(body);
  expect({ contained, leaks }).toEqual({
    contained: fate === 'contained',
    leaks: fate === 'leaks',
  });
});

test('only its own this.then shows that a hook asks for it', () => {
  expect(
    [read('a(this).then();'), read('a(this, this.then);')].map(({ uses }) => uses.has('then')),
  ).toEqual([false, true]);
});

test.each([
  ['(a) => this', true, false],
  ['a => this', true, false],
  ['item => this', true, false],
  ['async a => this', true, false],
  ['async (a) => this', true, false],
  ['class { m() { return this; } }', true, false],
  ['Map', true, false],
  ['function () {}.bind()', true, false],
  ['Map.prototype.get', false, true],
  ['new Proxy(function () {}, {})', false, true],
  ['({ async() { return this; } }).async', false, true],
  ['async function () { return this.a(this.superior, () => "this"); }', false, false],
  ['function () { return this.self; }', false, true],
  ['function () { return this.super; }', false, true],
  ['function () { return [...this]; }', false, true],
  ['function (a) { return eval(a); }', false, true],
  ['({ m() { return super.m(); } }).m', false, true],
  ['class { #a; m() { return this.#a; } }.prototype.m', false, true],
])('%s ignores its receiver: %p, and needs the instance: %p', (source, ...expected) => {
  expect([ignoresReceiver, needsInstance].map((ask) => ask(define(source)))).toEqual(expected);
});
