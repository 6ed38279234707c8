import type { IsOneTuple, Listener } from './events';
import type { ArgumentsOfMethod, CommonArguments, IsOverloaded, ResultOfMethod } from './overloads';

/**
 * The `this` of a hook: the instance, with the hooked method and the real instance beside it.
 *
 * @example
 * function load(this: HookContext<Player, Player['load']>, track: string) {
 *   return this.super(track);
 * }
 */
export type HookContext<Instance, Method> = {
  /** Calls the method as it was, on the real instance, with exactly these arguments. */
  readonly super: Method;
  /** The real instance. Use it where identity matters, such as a `WeakMap` key. */
  readonly self: Instance;
} & Instance;

/** The parameters of a hook. Those of `emit` are a union, which could not be handed on to `this.super`. @internal */
export type HookArguments<Args extends unknown[]> =
  false extends IsOneTuple<Args> ? [first: Args[0], ...rest: unknown[]] : Args;

/** A hook on an existing method has that method's signature, or one that fits all of its overloads. @internal */
export type Hook<Instance, Method> = Method extends (...args: infer Args) => infer Result
  ? IsOverloaded<Method> extends true
    ? OverloadedHook<
        Instance,
        Method,
        CommonArguments<ArgumentsOfMethod<Method>>,
        ResultOfMethod<Method>
      >
    : (
        this: HookContext<Instance, Method & ((...args: HookArguments<Args>) => Result)>,
        ...args: HookArguments<Args>
      ) => HookResult<Instance, Result>
  : never;

/** It is declared as a method, which lets a hook name the parameters of just one overload. @internal */
export type OverloadedHook<Instance, Method, Args extends unknown[], Result> = {
  hook(
    this: HookContext<Instance, Method & ((...args: Args) => Result)>,
    ...args: Args
  ): HookResult<Instance, Result>;
}['hook'];

/** Where the method returns the instance, `this.super()` is typed by the class as it was. @internal */
export type HookResult<Instance, Result> = Result | (Instance extends Result ? Instance : never);

/** A hook for a missing method adds it, with any signature. @internal */
export type NewMethod<Instance> = (
  this: HookContext<Instance, (...args: unknown[]) => undefined>,
  ...args: Parameters<Listener>
) => unknown;

/** The type of a protected member, which `keyof` leaves out. A private or missing one has none. @internal */
export type ProtectedMember<Instance, Key extends PropertyKey> = (Instance &
  Record<Key, unknown>)[Key];

/** Lets a hook that declares `...args: any[]` hand them on. Arguments that are spelt out stay checked. @internal */
export type TakesAnyList<Method> = Method extends (...args: never) => infer Result
  ? <List extends unknown[]>(...args: number extends List['length'] ? List : never) => Result
  : never;

/** A hook on a member that is not public: a protected method, or else a new one. @internal */
export type UnlistedHook<Instance, Member> = [Member] extends [never]
  ? NewMethod<Instance>
  : [Member] extends [(...args: never) => unknown]
    ? Hook<Instance & { readonly super: TakesAnyList<Member> }, Member>
    : NewMethod<Instance>;

/** The hooks under the given keys. @internal */
export type Hooks<Instance, Keys extends PropertyKey> = {
  [Key in Keys]: Key extends keyof Instance
    ? Hook<Instance, Instance[Key]>
    : UnlistedHook<Instance, ProtectedMember<Instance, Key>>;
};

/**
 * The names of the methods, for an editor to offer. It asks before any hook is inferred. Once one is, they
 * must go, or TypeScript 5.4 would no longer type the hooks' parameters.
 * @internal
 */
export type SuggestedHooks<Instance, Keys> = [Keys] extends [never]
  ? {
      [
        Key in keyof Instance as Instance[Key] extends (...args: never) => unknown ? Key : never
      ]?: unknown;
    }
  : unknown;

/** The methods that hooks add to a type. @internal */
export type AddedMethods<Instance, Added> = [Exclude<keyof Added, keyof Instance>] extends [never]
  ? unknown
  : { [Key in Exclude<keyof Added, keyof Instance>]: OmitThisParameter<Added[Key]> };
