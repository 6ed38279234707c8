export { hasListeners, hasListeners as default } from '../../index';
