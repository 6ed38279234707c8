// Where a decorator stands, described alike for standard and for experimental decorators.
import { describe, isObject, refuse, type Method } from '@eventable-kit/core/internal';

export interface Placement {
  /** The decorator's name, for messages. */
  readonly decorator: string;
  readonly isStandard: boolean;
  readonly kind: DecoratorContext['kind'] | 'parameter';
  readonly member: string | symbol;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  /** What the declarations are stored on: the class, or under standard decorators its metadata. */
  readonly holder: object;
  readonly functions: MemberFunctions;
  /** Puts other functions in the member's place, and gives what the decorator must return for that. */
  replace(functions: MemberFunctions): unknown;
  /** Has an action run on each new instance. Experimental decorators have no way to do that. */
  onConstruct?(action: (this: object) => void): void;
}

/** A method's function, or an accessor's two. */
export interface MemberFunctions {
  value?: Method;
  get?: Method | undefined;
  set?: Method | undefined;
}

/** Makes a decorator that works in both modes. A standard one gets a context as its second argument. */
export function defineDecorator(name: string, decorate: (placement: Placement) => unknown): Method {
  return (first: object, second: unknown, third?: PropertyDescriptor): unknown => {
    const placement = isObject(second)
      ? standardPlacement(name, first, second as DecoratorContext)
      : experimentalPlacement(name, first, second, third);
    if (placement.isStatic)
      refusePlacement(placement, 'it is static', 'Decorate an instance member');
    if (!placement.holder) {
      const problem = 'the compiler gives no decorator metadata';
      const fix = "Use TypeScript 5.2 or later, or set Babel's decorators to version '2023-11'";
      refusePlacement(placement, problem, fix);
    }
    return decorate(placement);
  };
}

function standardPlacement(
  decorator: string,
  decorated: unknown,
  context: DecoratorContext,
): Placement {
  const { kind } = context;
  // An `accessor` comes and goes as `{ get, set }`, and any other member as one bare function.
  const onlyKey = kind === 'setter' ? 'set' : 'value';
  return {
    decorator,
    isStandard: true,
    kind,
    member: context.name ?? 'an anonymous class',
    isStatic: kind !== 'class' && context.static,
    isPrivate: kind !== 'class' && context.private,
    holder: context.metadata,
    functions: kind === 'accessor' ? (decorated as MemberFunctions) : { [onlyKey]: decorated },
    replace: (functions) => (kind === 'accessor' ? functions : functions[onlyKey]),
    onConstruct: (action) =>
      (context as ClassMethodDecoratorContext<object>).addInitializer(action),
  };
}

function experimentalPlacement(
  decorator: string,
  target: object,
  key: unknown,
  descriptor?: PropertyDescriptor,
): Placement {
  const isClass = typeof target === 'function';
  const member = (key as string | symbol | undefined) ?? (isClass ? target.name : 'constructor');
  return {
    decorator,
    isStandard: false,
    kind: experimentalKind(key, descriptor),
    member,
    isStatic: isClass && key !== undefined,
    isPrivate: false,
    holder: isClass ? target : target.constructor,
    functions: descriptor ?? {},
    replace(functions): PropertyDescriptor {
      const replacement = { ...descriptor, ...functions };
      // The compiler defines the member only after the last decorator. One that comes before that and
      // reads the prototype, as Lit's `@property()` does, would find the old functions and keep them.
      if (Object.hasOwn(target, member)) Reflect.defineProperty(target, member, replacement);
      return replacement;
    },
  };
}

function experimentalKind(
  key: unknown,
  descriptor: PropertyDescriptor | number | undefined,
): Placement['kind'] {
  if (typeof descriptor === 'number') return 'parameter';
  if (key === undefined) return 'class';
  if (typeof descriptor?.value === 'function') return 'method';
  if (descriptor?.set) return 'accessor';
  return descriptor?.get ? 'getter' : 'field';
}

/** Refuses a decorator that is in the wrong place. */
export function refusePlacement(
  { decorator, member }: Placement,
  problem: string,
  fix: string,
): never {
  refuse('ERR_INVALID_DECORATOR', `@${decorator} on ${describe(member)}: ${problem}. ${fix}.`);
}

export function assertMethod(placement: Placement): void {
  if (placement.kind === 'method') return;
  refusePlacement(placement, `it is not a method (${placement.kind})`, 'Decorate a method');
}

/** A listening method is called by its name, so that an override or a wrapper takes its place. */
export function assertPublicMethod(placement: Placement): void {
  assertMethod(placement);
  if (!placement.isPrivate) return;
  refusePlacement(placement, 'it is #private', "Drop the #, or use TypeScript's private keyword");
}
