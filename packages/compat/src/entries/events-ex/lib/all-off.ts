export { allOff, allOff as default } from '../../events-ex';
