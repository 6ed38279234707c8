import type { Listener } from '@eventable-kit/core';
import { describe, isObject, refuse } from '@eventable-kit/core/support';

/** Where a decorator stands, described alike for standard and experimental decorators. */
export interface Site {
  readonly decorator: string;
  readonly standard: boolean;
  readonly kind: DecoratorContext['kind'] | 'parameter';
  readonly member: string | symbol;
  readonly static: boolean;
  readonly private: boolean;
  /** What the declarations are stored on: the class, or under standard decorators its metadata. */
  readonly holder: object;
  /** The method, or an accessor's functions. */
  readonly parts: Parts;
  /** Turns replaced parts into what the decorator must return. */
  replace(parts: Parts): unknown;
  /** Runs a check on each new instance. Experimental decorators cannot. */
  onConstruct?(check: (this: object) => void): void;
}

export interface Parts {
  value?: Listener;
  get?: Listener | undefined;
  set?: Listener | undefined;
}

function standardSite(decorator: string, subject: unknown, context: DecoratorContext): Site {
  const { kind } = context;
  const part = kind === 'setter' ? 'set' : 'value';
  return {
    decorator,
    kind,
    standard: true,
    member: context.name ?? 'an anonymous class',
    static: kind !== 'class' && context.static,
    private: kind !== 'class' && context.private,
    holder: context.metadata,
    parts: kind === 'accessor' ? (subject as Parts) : { [part]: subject },
    replace: (parts) => (kind === 'accessor' ? parts : parts[part]),
    onConstruct: (check) => (context as ClassMethodDecoratorContext<object>).addInitializer(check),
  };
}

function experimentalKind(
  key: unknown,
  descriptor: PropertyDescriptor | number | undefined,
): Site['kind'] {
  if (typeof descriptor === 'number') return 'parameter';
  if (key === undefined) return 'class';
  if (typeof descriptor?.value === 'function') return 'method';
  if (descriptor?.set) return 'accessor';
  return descriptor?.get ? 'getter' : 'field';
}

function experimentalSite(
  decorator: string,
  target: object,
  key: unknown,
  descriptor?: PropertyDescriptor,
): Site {
  const isStatic = typeof target === 'function';
  return {
    decorator,
    kind: experimentalKind(key, descriptor),
    standard: false,
    member: (key as string | symbol | undefined) ?? (isStatic ? target.name : 'constructor'),
    static: isStatic && key !== undefined,
    private: false,
    holder: isStatic ? target : target.constructor,
    parts: descriptor ?? {},
    replace: (parts) => ({ ...descriptor, ...parts }),
  };
}

/** Refuses a decorator that is in the wrong place. */
export function misplaced({ decorator, member }: Site, problem: string, fix: string): never {
  refuse('ERR_INVALID_DECORATOR', `@${decorator} on ${describe(member)}: ${problem}. ${fix}.`);
}

/** Makes a decorator that works in both modes. The mode is told once, from its arguments. */
export function defineDecorator(name: string, decorate: (site: Site) => unknown): Listener {
  return (first: object, second: unknown, third?: PropertyDescriptor): unknown => {
    const site = isObject(second)
      ? standardSite(name, first, second as DecoratorContext)
      : experimentalSite(name, first, second, third);
    if (site.static) misplaced(site, 'it is static', 'Decorate an instance member');
    if (!site.holder)
      misplaced(site, 'the compiler gives no decorator metadata', 'Use TypeScript 5.2 or later');
    return decorate(site);
  };
}

export function assertMethod(site: Site): void {
  if (site.kind !== 'method')
    misplaced(site, `it is not a method (${site.kind})`, 'Decorate a method');
}

/** A listening method is called by its name, so that an override or a wrapper takes its place. */
export function assertPublicMethod(site: Site): void {
  assertMethod(site);
  if (site.private)
    misplaced(site, 'it is #private', "Drop the #, or use TypeScript's private keyword");
}
