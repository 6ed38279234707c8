export { allOff, allOff as default } from '../../index';
