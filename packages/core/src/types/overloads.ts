import type { errorMonitor } from '../engine/names';
import type { ArgumentAt, IsOneTuple } from './events';

/**
 * The overloads of a method, each as its arguments and its result. The compiler shows them only to a
 * pattern with as many, so this sees the last six.
 * @internal
 */
export type Overloads<Method> = Method extends {
  (...args: infer Args1): infer Result1;
  (...args: infer Args2): infer Result2;
  (...args: infer Args3): infer Result3;
  (...args: infer Args4): infer Result4;
  (...args: infer Args5): infer Result5;
  (...args: infer Args6): infer Result6;
}
  ? | [Args1, Result1]
    | [Args2, Result2]
    | [Args3, Result3]
    | [Args4, Result4]
    | [Args5, Result5]
    | [Args6, Result6]
  : never;

/** Whether a parameter is an event's name, and so belongs to an emitter method. @internal */
export type IsEventName<Parameter> = unknown extends Parameter
  ? false
  : typeof errorMonitor extends Parameter
    ? true
    : false;

/**
 * The overloads that a call can take. The last stands for all if it takes the arguments of all, and
 * in an emitter method, whose others only repeat it for a RegExp or for one event.
 * @internal
 */
export type Signatures<Method> = Method extends (...args: infer Args) => infer Result
  ? IsEventName<Args[0]> extends true
    ? [Args, Result]
    : [Overloads<Method>[0]] extends [Args]
      ? [Args, Result]
      : Overloads<Method>
  : never;

/** One tuple for a union of them, so that a function can name its parameters. @internal */
export type CommonArguments<Args extends unknown[]> =
  false extends IsOneTuple<Args>
    ? [
        first: ArgumentAt<Args, 0>,
        second?: ArgumentAt<Args, 1>,
        third?: ArgumentAt<Args, 2>,
        ...rest: unknown[],
      ]
    : Args;

/** The arguments of a call of any overload. @internal */
export type ArgumentsOfMethod<Method> = Extract<Signatures<Method>[0], unknown[]>;

/** The result of a call of any overload. @internal */
export type ResultOfMethod<Method> = Signatures<Method>[1];

/** Whether a method has overloads that its last one does not stand for. @internal */
export type IsOverloaded<Method> = false extends IsOneTuple<Signatures<Method>> ? true : false;
