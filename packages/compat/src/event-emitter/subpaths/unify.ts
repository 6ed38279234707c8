export { unifyObjects as default } from '../../shared/plain-objects';
