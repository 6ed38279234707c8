// Splits a function's source into tokens. It knows only as much JavaScript as that takes.

/** A name, a member such as `.size`, punctuation, or a whole string, RegExp or run of template text. */
export interface Token {
  readonly text: string;
  /** The index of the bracket that it is in. It is -1 outside all. */
  readonly within: number;
}

/** Space, a comment, or the `?` of `?.size` and the `?.` of `?.(`. */
const SKIPPED = /^(\s|\/\/.*|\/\*[^]*?\*\/|\?(\.(?=[([])|(?=\.\D)))/;
/** From a backtick or the end of an expression, to the next expression or backtick. */
const TEMPLATE_TEXT = /^.(\\[^]|[^\\])*?(`|\${)/;
const REGULAR_EXPRESSION = /^\/(\\.|\[(\\.|[^\\\]])*]|[^\\/[\n])+\/(?![/*])/;
/** A string, a name with any dot before it, or punctuation. */
const ORDINARY = /^((["'])(\\\r?[^]|[^\\\n])*?\2|\.?[\p{IDC}$#\\]+|=>|\.\.\.|.)/u;

/** What a `/` follows where it begins a regular expression. */
const BEFORE_OPERAND = /^return$|[(,=:[!&|?{;<>*%^~]$/;
/** What it follows where it divides: a member, a number, an index, or a name too short for a keyword. */
const AFTER_OPERAND = /^([.\d\]]|\w$)/;

/**
 * The tokens of source text, or none if it is hidden. Where only the grammar could tell what a `/` is,
 * it is read as a division after an `eval`, which says that the function may do anything.
 */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let within = -1;
  let rest = /\[(native |byte)code]\s*}$/.test(source) ? '' : source;
  while (rest) {
    let pattern = ORDINARY;
    if (SKIPPED.test(rest)) pattern = SKIPPED;
    else if (rest[0] === '`' || (rest[0] === '}' && tokens[within]?.text !== '{'))
      pattern = TEMPLATE_TEXT;
    else if (REGULAR_EXPRESSION.test(rest)) {
      const previous = tokens.at(-1)?.text ?? '';
      if (BEFORE_OPERAND.test(previous)) pattern = REGULAR_EXPRESSION;
      else if (!AFTER_OPERAND.test(previous)) tokens.push({ text: 'eval', within });
    }
    const text = pattern.exec(rest)?.[0] ?? rest;
    rest = rest.slice(text.length);
    if (pattern === SKIPPED) continue;

    if (/^[)\]}]/.test(text)) within = tokens[within]?.within ?? -1;
    // Minifiers write letters outside ASCII as escapes.
    tokens.push({ text: unescape(text.replaceAll('\\u', '%u')), within });
    if (/[([{]$/.test(text)) within = tokens.length - 1;
  }
  return tokens;
}
