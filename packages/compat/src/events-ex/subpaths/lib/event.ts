export { Event, Event as default } from '../../event';
