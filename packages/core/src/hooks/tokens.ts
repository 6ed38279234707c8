// Splits a function's source into tokens. It knows only as much JavaScript as that takes.

export type TokenKind =
  /** An identifier, a keyword or a number: `list`, `this`, `10`. */
  | 'word'
  /** A name with its dot: `.size`, `.#balance`. */
  | 'member'
  /** A whole string or RegExp. */
  | 'literal'
  /** The text of a template, from its backtick or a `}` to the next `${` or backtick. */
  | 'template'
  | 'punctuation';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** The opening bracket that it is inside. */
  readonly bracket: Token | undefined;
  readonly previous: Token | undefined;
  next: Token | undefined;
}

export interface Tokenized {
  /** There are none if the engine hides the source. */
  readonly tokens: readonly Token[];
  /** The tokens may be wrong or missing, so the function may do things that they do not show. */
  readonly isUncertain: boolean;
}

/** How a built-in or a bound function ends, and on Hermes every function. */
const HIDDEN_SOURCE = /\[(native |byte)code]\s*}$/;

const SPACE_OR_COMMENT = /^(\s+|\/\/.*|\/\*[^]*?\*\/)/;
/** The part of `?.` to skip, so that `a?.b` reads as `a.b` and `a?.()` as `a()`. `a?.5:1` has none. */
const OPTIONAL_CHAINING = /^\?(\.(?=[([])|(?=\.\D))/;
const STRING = /^(["'])(\\\r?[^]|[^\\\n])*?\1/;
const TEMPLATE_TEXT = /^.(\\[^]|[^\\])*?(`|\${)/;
const REGULAR_EXPRESSION = /^\/(\\.|\[(\\.|[^\\\]])*]|[^\\/[\n])+\//;
const WORD = /^(\\u\{\w+\}|[\p{ID_Continue}$#\\])+/u;
const PUNCTUATION = /^(=>|\.\.\.|[^])/;

/** A `/` after one of these begins a RegExp, as in `return /a/`. */
const KEYWORD_BEFORE_VALUE = /^(case|delete|do|else|in|instanceof|new|return|throw|typeof|void)$/;
/** After one of these, only the grammar can tell: `if (a) /b/.test(c)` against `(a) / b / c`. */
const AMBIGUOUS_BEFORE_SLASH = /^([)}+-]|await|yield|of|break|continue|debugger)$/;
/** These stand alone only inside a RegExp that was taken for a division, which the next `/` may end. */
const STRAY = /^['"@]$/;

export function tokenize(source: string): Tokenized {
  if (HIDDEN_SOURCE.test(source)) return { tokens: [], isUncertain: true };
  const tokens: Token[] = [];
  let isUncertain = false;
  let previous: Token | undefined;
  let bracket: Token | undefined;

  for (let rest = skipTrivia(source); rest !== '';) {
    const slash = REGULAR_EXPRESSION.test(rest) ? meaningOfSlashAfter(previous) : 'division';
    // It is read on as a division, which is as good a guess as the other.
    if (slash === 'unknown') isUncertain = true;
    const { kind, text } = readToken(rest, bracket, slash === 'regexp');
    rest = skipTrivia(rest.slice(text.length));

    if (closesBracket(kind, text)) bracket = bracket?.bracket;
    const token: Token = { kind, text: decodeEscapes(text), bracket, previous, next: undefined };
    if (opensBracket(kind, text)) bracket = token;
    if (previous) previous.next = token;
    previous = token;
    tokens.push(token);
  }
  return { tokens, isUncertain };
}

function skipTrivia(source: string): string {
  let rest = source;
  for (;;) {
    const trivia = SPACE_OR_COMMENT.exec(rest) ?? OPTIONAL_CHAINING.exec(rest);
    if (!trivia) return rest;
    rest = rest.slice(trivia[0].length);
  }
}

/** The token that some source begins with. */
function readToken(
  source: string,
  bracket: Token | undefined,
  isRegExp: boolean,
): Pick<Token, 'kind' | 'text'> {
  const resumesTemplate = source.startsWith('}') && bracket?.kind === 'template';
  if (source.startsWith('`') || resumesTemplate) {
    return { kind: 'template', text: TEMPLATE_TEXT.exec(source)?.[0] ?? source };
  }
  const literal = (isRegExp ? REGULAR_EXPRESSION : STRING).exec(source);
  if (literal) return { kind: 'literal', text: literal[0] };
  const word = WORD.exec(source);
  if (word) return { kind: 'word', text: word[0] };
  const memberName = source.startsWith('.') ? WORD.exec(source.slice(1)) : null;
  if (memberName) return { kind: 'member', text: `.${memberName[0]}` };
  return { kind: 'punctuation', text: PUNCTUATION.exec(source)![0] };
}

/** A `/` divides if a value comes before it, and otherwise begins a RegExp. */
function meaningOfSlashAfter(previous: Token | undefined): 'division' | 'regexp' | 'unknown' {
  if (!previous) return 'regexp';
  const { kind, text } = previous;
  if (AMBIGUOUS_BEFORE_SLASH.test(text) || STRAY.test(text)) return 'unknown';
  if (kind === 'word') return KEYWORD_BEFORE_VALUE.test(text) ? 'regexp' : 'division';
  if (kind === 'template') return text.endsWith('`') ? 'division' : 'regexp';
  // A lone dot is the end of a number, as in `1. / 2`.
  if (kind === 'punctuation') return text === ']' || text === '.' ? 'division' : 'regexp';
  return 'division';
}

function opensBracket(kind: TokenKind, text: string): boolean {
  return kind === 'template' ? text.endsWith('${') : kind === 'punctuation' && '([{'.includes(text);
}

function closesBracket(kind: TokenKind, text: string): boolean {
  return kind === 'template'
    ? text.startsWith('}')
    : kind === 'punctuation' && ')]}'.includes(text);
}

/** Minifiers write a letter outside ASCII as an escape, so that `größe` becomes `gr\u00F6\u00DFe`. */
function decodeEscapes(text: string): string {
  return text.replace(/\\u([\da-f]{4})|\\u{(0*10?[\da-f]{4}|[\da-f]{1,5})}/gi, (_, short, long) =>
    String.fromCodePoint(parseInt(String(short ?? long), 16)),
  );
}
