// A program can add members to `Emitter`.
import { eventable, EventEmitter } from 'eventable-kit';

declare module 'eventable-kit' {
  interface Emitter<Events> {
    describe(): keyof Events;
  }
}

new EventEmitter<{ play: void }>().describe() satisfies 'play';
eventable({}).describe();
