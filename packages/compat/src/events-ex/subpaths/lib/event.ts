export { Event, Event as default } from '../../index';
