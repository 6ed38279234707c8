export { eventable, eventable as default } from '../index';
