export { EventEmitter, EventEmitter as default } from '../../index';
