// Object.assign copies the emitter methods onto a prototype. Each object has its own listeners.
import { EventEmitterMixin, type Emitter } from 'eventable-kit';

class Door {}
interface Door extends Emitter<{ open: void }> {}
Object.assign(Door.prototype, EventEmitterMixin);

const [front, back] = [new Door(), new Door()];
front.on('open', () => console.log('Welcome'));
front.emit('open'); // → Welcome
console.log(back.emit('open')); // → false
