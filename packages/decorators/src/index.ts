/**
 * Method decorators, for standard decorators and for `experimentalDecorators`.
 *
 * @module eventable-kit/decorators
 */
export { Eventable } from '@eventable-kit/core';
export type { DeclarationKind, EventDeclaration } from './declarations';
export { describeEvents } from './describe-events';
export { Emits, type EmitsOptions } from './emits';
export type { ListeningOptions } from './names';
export { Observed } from './observed';
export { On } from './on';
export { Once } from './once';
export { EVENTS_METADATA_KEY } from './store';
export { connect, Subscribe } from './subscribe';
export type * from './types';
