export { unifyObjects as unify, unifyObjects as default } from '../../../shared/plain-objects';
