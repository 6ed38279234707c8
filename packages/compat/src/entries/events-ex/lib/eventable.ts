export { eventable, eventable as default } from '../../events-ex';
