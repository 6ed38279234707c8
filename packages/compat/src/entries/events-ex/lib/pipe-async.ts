export { pipeAsync, pipeAsync as default } from '../../events-ex';
