// Questions about one token and its neighbours. Each comment shows the JavaScript that it recognises.
import type { Token } from './tokens';

function isOneOf(token: Token | undefined, ...texts: string[]): boolean {
  return token !== undefined && texts.includes(token.text);
}

/** The name that a word or a member spells: `size` for both `size` and `.size`. */
export function nameOf({ kind, text }: Token): string {
  return kind === 'member' ? text.slice(1) : text;
}

// About a `this`

/** `this.size` */
export function isFollowedByMember(token: Token): boolean {
  return token.next?.kind === 'member';
}

/** `save(a, this)`, but not `save([this])` or `save(this + 1)` */
export function isWholeArgument({ bracket, previous, next }: Token): boolean {
  return isOneOf(bracket, '(') && isOneOf(previous, '(', ',') && isOneOf(next, ',', ')');
}

/** What an argument is given to: `save` in `save(a, this)` */
export function calleeOf(argument: Token): Token | undefined {
  return argument.bracket?.previous;
}

/** `return this;`, and a minifier's `return a(), this}`, but not from an arrow function */
export function isReturnedByFunction({ bracket, previous, next }: Token): boolean {
  const isReturned = isOneOf(previous, 'return', ',') && isOneOf(next, ';', '}');
  return isReturned && isOneOf(bracket, '{') && !isInArrowFunction(bracket);
}

/** `promise.then(() => this)` */
export function isResultOfThen(token: Token): boolean {
  const isWholeBody = isOneOf(token.previous, '=>') && isOneOf(token.next, ')');
  return isWholeBody && isOneOf(token.bracket, '(') && isOneOf(calleeOf(token), '.then');
}

/** Anywhere inside the brackets of `() => { … }` or `() => ( … )` */
function isInArrowFunction(bracket: Token | undefined): boolean {
  if (!bracket) return false;
  return isOneOf(bracket.previous, '=>') || isInArrowFunction(bracket.bracket);
}

// About a name

/** `.size` in `this.size` */
export function isMemberOfThis(token: Token): boolean {
  return token.kind === 'member' && isOneOf(token.previous, 'this');
}

/** `.Part` in `new this.Part()` */
export function isConstructed(token: Token): boolean {
  return isOneOf(beforeOwner(token), 'new');
}

/** `.draw` in `this.draw()`, `this.draw?.()`, `(this.draw)()` and a tagged template */
export function isCalled(token: Token): boolean {
  const following = afterParentheses(token);
  const opensCall = isOneOf(following, '(') || following?.text.startsWith('`') === true;
  return opensCall && !isConstructed(token);
}

/** `.draw` in `(this.draw)`. That is a call in `(this.draw)()`, but a read in `check(this.draw)()`. */
export function isParenthesised(token: Token): boolean {
  return isOneOf(beforeOwner(token), '(') && isOneOf(token.next, ')');
}

/**
 * A function that is kept, so that it can be given a receiver: `held = this.draw`,
 * `held = (0, this.draw)`, `{ draw } = this` or `this.draw.call(…)`
 */
export function isHeld(token: Token): boolean {
  const isAssigned = isOneOf(beforeOwner(token), '=') || isOneOf(token.bracket?.previous, '=');
  return isAssigned || token.kind === 'word' || setsReceiver(afterParentheses(token));
}

/** `.call`, `.apply` or `.bind` */
export function setsReceiver(token: Token | undefined): boolean {
  return isOneOf(token, '.call', '.apply', '.bind');
}

/** `super.save()` and `eval(text)`, which use `this` without spelling it */
export function usesThisImplicitly(token: Token): boolean {
  return isOneOf(token, 'super', 'eval');
}

/** `__awaiter(this, …)` from tsc and `__async(this, …)` from esbuild, which run an async body */
export function isAsyncHelper(token: Token): boolean {
  return /__(awaiter|async)$/.test(token.text);
}

/** For `.Part` in `new this.Part`, the `new` */
function beforeOwner(member: Token): Token | undefined {
  return member.previous?.previous;
}

/** For `.draw` in `((this.draw))(1)`, the `(` before the 1 */
function afterParentheses(token: Token): Token | undefined {
  let following = token.next;
  if (!isParenthesised(token)) return following;
  while (isOneOf(following, ')')) following = following!.next;
  return following;
}
