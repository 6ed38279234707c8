// Pipes are transitive, take Node's emitters too, and can be closed.
import { EventEmitter as NodeEmitter } from 'node:events';
import { EventEmitter } from 'eventable-kit';
import { pipe } from 'eventable-kit/utils';

const sensor = new NodeEmitter();
const room = new EventEmitter<{ heat: number }>();
const house = new EventEmitter<{ heat: number }>();
pipe(sensor, room);
const link = pipe(room, house);

house.on('heat', (degrees) => console.log(`The house hears ${degrees}`));
sensor.emit('heat', 21); // → The house hears 21
link.close();
console.log(sensor.emit('heat', 22)); // → false
