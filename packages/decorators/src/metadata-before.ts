// What `Reflect` had before reflect-metadata was loaded. This module must stay apart from the one that
// loads it, in the build too, since a module's imports run before any of its own code.
export const reflectBefore: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(Reflect);
