export type { DefaultEventMap, IEventEmitter, Listener } from '../../index';
