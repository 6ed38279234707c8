export { pipeAsync, pipeAsync as default } from '../../index';
