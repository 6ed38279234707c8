export { methods, wrapEventEmitter, wrapEventEmitter as default } from '../../events-ex';
