export { EventEmitter } from '../../index';
