export { pipe, pipe as default } from '../../index';
