export { pipe, pipe as default } from '../../events-ex';
