// Decorators as other libraries write them, for both modes.
const isStandard = (context) => typeof context === 'object';

/** Replaces a method with one that labels its result. */
export const Wrap = (label) => (target, context, descriptor) => {
  const method = isStandard(context) ? target : descriptor.value;
  const value = function (...args) {
    return `${label}(${method.apply(this, args)})`;
  };
  return isStandard(context) ? value : { ...descriptor, value };
};

/** Puts metadata on the method's function, as NestJS does. */
export const Tag = (key, value) => (target, context, descriptor) => {
  Reflect.defineMetadata(key, value, isStandard(context) ? target : descriptor.value);
};

export const standard = (() => {
  let found;
  const probe = (_class, context) => void (found = isStandard(context));
  @probe
  class _Probe {}
  return found;
})();
