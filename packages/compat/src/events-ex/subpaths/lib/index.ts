export * from '../../index';
export { EventEmitter as default } from '../../index';
