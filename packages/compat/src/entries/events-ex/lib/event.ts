export { Event, Event as default } from '../../events-ex';
