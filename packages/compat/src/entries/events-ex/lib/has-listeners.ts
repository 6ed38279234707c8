export { hasListeners, hasListeners as default } from '../../events-ex';
