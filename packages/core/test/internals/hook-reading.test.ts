// How a hook's source is read. Any reading leaves calls working, so only these can tell a wrong one.
import { readHook } from '../../src/hooks/reading';
import { receiverNeedOf } from '../../src/hooks/receivers';
import { tokenize } from '../../src/hooks/tokens';

const READ = { isRead: true, isCalled: false, isGivenThis: false };
const CALLED = { isRead: false, isCalled: true, isGivenThis: false };
const BOTH = { isRead: true, isCalled: true, isGivenThis: false };

function bracketsOf(source) {
  const { tokens } = tokenize(source);
  return tokens.map(({ bracket }) => tokens.indexOf(bracket));
}
const textsOf = (source) => tokenize(source).tokens.map(({ text }) => text);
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
  ['(a) / b / c', ['(', 'a', ')', '/', 'b', '/', 'c']],
  ['noreturn /a/', ['noreturn', '/', 'a', '/']],
  ["[.../'/.exec(a), 'b']", ['[', '...', "/'/", '.exec', '(', 'a', ')', ',', "'b'", ']']],
  ["typeof /'/ // '", ['typeof', "/'/"]],
  ["a = /'/*2", ['a', '=', "/'/", '*', '2']],
  [String.raw`this.gr\u{F6}sse`, ['this', '.grösse']],
  ['a "b', ['a', '"', 'b']],
  ['function max() { [native code] }', []],
  ['function run(a0) {\n  [bytecode]\n}', []],
  ['function max(){[native code]}', []],
  ['/a/ }) ]', ['/a/', '}', ')', ']']],
  ["f('[native code] }')", ['f', '(', "'[native code] }'", ')']],
])('%j has the right tokens', (source, texts) => {
  expect(textsOf(source)).toEqual(texts);
});

test.each([
  ['(a) / b / c', true],
  ['a++ / b / c', true],
  ['await /a/', true],
  ['function max() { [native code] }', true],
  ['total / 2 / count', false],
  ['(a) / 2', false],
  ['`a` / 2 / 1. / 3', false],
])('whether the reading of %s is uncertain is %p', (source, isUncertain) => {
  expect(tokenize(source).isUncertain).toBe(isUncertain);
});

test('each token knows its bracket', () => {
  expect(bracketsOf('f([a], `${b}`) c')).toEqual([-1, -1, 1, 2, 1, 1, 1, 6, 1, -1, -1]);
});

test('a bracket in a string opens and closes nothing', () => {
  expect(bracketsOf(`f('(', ')', a) ) b`)).toEqual([-1, -1, 1, 1, 1, 1, 1, -1, -1, -1]);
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
  ['this.m(a, this);', { ...CALLED, isGivenThis: true }],
  ['a.m(); a("this.m");', undefined],
])('the use of m in %s is %p', (body, use) => {
  expect(read(body).uses.get('m')).toEqual(use);
});

test.each([
  ['a(this.m); // this', 'contained'],
  ['a(this.delete, a.super, a.this);', 'contained'],
  ['if (a) { return this; } a(() => {});', 'contained'],
  ['return __awaiter(this, 0, 0, function* () { this.m(); });', 'contained'],
  ['return a.__async(this, null, function* () {});', 'contained'],
  ['return a.then(() => this);', 'behind a Proxy'],
  ['delete this.m;', 'behind a Proxy'],
  ['this.m && this.m();', 'behind a Proxy'],
  ['a(() => this);', 'given away'],
  ['a(() => { if (a) { return this; } });', 'given away'],
  ['a.then(() => [a, this]);', 'given away'],
  ['a.m(this);', 'given away'],
  ['__awaiters(this);', 'given away'],
  ['new this.m(this);', 'given away'],
  ['this.m([a, this]);', 'given away'],
  ['this.m(this + 1);', 'given away'],
  ['this[a];', 'given away'],
  ['return { ...this };', 'given away'],
  ['eval(a);', 'given away'],
  ['({ m() { super.m(); } });', 'given away'],
])('this in %s is %s', (body, fate) => {
  expect(read(body)).toMatchObject({
    needsProxy: fate !== 'contained',
    givesThisAway: fate === 'given away',
  });
});

test('only its own this.then shows that a hook asks for it', () => {
  expect(
    [read('a(this).then();'), read('a(this, this.then);')].map(({ uses }) => uses.has('then')),
  ).toEqual([false, true]);
});

test.each([
  ['(a) => this', 'none'],
  ['a => this', 'none'],
  ['item => this', 'none'],
  ['async a => this', 'none'],
  ['async (a) => this', 'none'],
  ['class { m() { return this; } }', 'none'],
  ['Map', 'none'],
  ['function () {}.bind()', 'none'],
  ['Map.prototype.get', 'instance'],
  ['new Proxy(function () {}, {})', 'instance'],
  ['({ async() { return this; } }).async', 'instance'],
  ['async function () { return this.a(this.superior, () => "this"); }', 'any'],
  ['function () { return this.self; }', 'instance'],
  ['function () { return this.super; }', 'instance'],
  ['function () { return [...this]; }', 'instance'],
  ['function (a) { return eval(a); }', 'instance'],
  ['({ m() { return super.m(); } }).m', 'instance'],
  ['class { #a; m() { return this.#a; } }.prototype.m', 'instance'],
])('what %s needs for its this is %p', (source, need) => {
  expect(receiverNeedOf(define(source))).toBe(need);
});

test('a RegExp that is taken for a division hides none of the code after it', () => {
  const { uses } = read("if (a) /'/.test(a); this.draw(1 / 2);");
  expect(uses.get('draw')).toEqual(CALLED);
});
