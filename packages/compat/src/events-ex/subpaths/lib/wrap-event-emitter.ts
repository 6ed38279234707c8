export { methods, wrapEventEmitter, wrapEventEmitter as default } from '../../index';
