export { unify, unify as default } from '../../events-ex';
