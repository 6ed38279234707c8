export { objectHasListeners as default } from '../../shared/plain-objects';
