export { default, methods } from '../index';
