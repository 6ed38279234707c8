// What a hook's source says of its `this`.
//
// When a hook evaluates `this.draw`, the stand-in cannot tell what will be done with the result. A call
// needs a function that runs on the real instance. Any other use needs the method itself, or `===`
// would fail. The source usually tells which. If it does not, a call is assumed.
import { isGeneratorFunction, sourceOf, type Method } from '../basics/functions';
import * as syntax from './syntax';
import { tokenize, type Token } from './tokens';

/** What a hook does with one member of `this`. In doubt, it is both read and called. */
export interface Use {
  isRead: boolean;
  isCalled: boolean;
  /** It is called with `this` among the arguments, as in `this.emit('saved', this)`. */
  isGivenThis: boolean;
}

export interface Reading {
  readonly uses: ReadonlyMap<PropertyKey, Use>;
  /** Code that the source does not show may get hold of `this`, and do anything with it. */
  readonly givesThisAway: boolean;
  /** Whether a getter and a setter for each name in `uses` would not do as the stand-in. */
  readonly needsProxy: boolean;
}

/** What becomes of one `this` in the source. */
type Fate =
  /** The wrapper or the stand-in sees it go, and can put the instance in its place. */
  | 'contained'
  /** It is an argument of one of its own methods, which the stand-in calls with the instance. */
  | 'given to own method'
  /** A promise is resolved with it, and asks it for the instance by calling its `then`. */
  | 'resolves promise'
  | 'given away';

export function readHook(hook: Method): Reading {
  const { tokens, isUncertain } = tokenize(sourceOf(hook));
  const fates = tokens.filter(({ text }) => text === 'this').map(fateOf);
  const givesThisAway =
    isUncertain || tokens.some(syntax.usesThisImplicitly) || fates.includes('given away');
  const uses = findUses(tokens, givesThisAway);

  const needsProxy =
    givesThisAway ||
    fates.includes('resolves promise') ||
    // What a generator returns does not come back through the wrapper.
    isGeneratorFunction(hook) ||
    // An accessor cannot pass on a `delete`.
    tokens.some(({ text }) => text === 'delete') ||
    [...uses.values()].some(({ isRead, isCalled }) => isRead && isCalled);
  return { uses, givesThisAway, needsProxy };
}

function fateOf(token: Token): Fate {
  if (syntax.isFollowedByMember(token) || syntax.isReturnedByFunction(token)) return 'contained';
  if (syntax.isResultOfThen(token)) return 'resolves promise';
  const callee = syntax.isWholeArgument(token) ? syntax.calleeOf(token) : undefined;
  if (!callee) return 'given away';
  if (syntax.isMemberOfThis(callee) && !syntax.isConstructed(callee)) return 'given to own method';
  return syntax.isAsyncHelper(callee) ? 'contained' : 'given away';
}

function findUses(tokens: readonly Token[], givesThisAway: boolean): Map<string, Use> {
  const uses = new Map<string, Use>();
  const useOf = (token: Token): Use => {
    const name = syntax.nameOf(token);
    if (!uses.has(name)) uses.set(name, { isRead: false, isCalled: false, isGivenThis: false });
    return uses.get(name)!;
  };
  // Compilers turn `this.draw?.()` into `(_a = this.draw) == null ? void 0 : _a.call(this)`. So where
  // a hook does such things, any function that it holds may be about to be called.
  const callsHeldFunctions = givesThisAway && tokens.some(syntax.setsReceiver);

  for (const token of tokens) {
    if (token.text === 'this' && fateOf(token) === 'given to own method') {
      useOf(syntax.calleeOf(token)!).isGivenThis = true;
    }
    if (!mayNameMember(token, givesThisAway)) continue;
    const use = useOf(token);
    const isCall = syntax.isCalled(token);
    if (isCall || (callsHeldFunctions && syntax.isHeld(token))) use.isCalled = true;
    if (!isCall || syntax.isParenthesised(token)) use.isRead = true;
  }
  return uses;
}

/** Once `this` is given away, any name may be that of a member, as `size` is in `_this.size`. */
function mayNameMember(token: Token, givesThisAway: boolean): boolean {
  if (syntax.isMemberOfThis(token)) return true;
  // Some other promise's `.then` must not count, or the stand-in would lose the `then` that it has.
  const isName = token.kind === 'word' || (token.kind === 'member' && token.text !== '.then');
  return givesThisAway && isName;
}
