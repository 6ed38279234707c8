export { unify, unify as default } from '../../index';
