// A class that already has a base class gets typed events from a decorator.
import { Eventable, type Emitter } from 'eventable-kit';

class Device {
  readonly serial = 'D-1';
}

@Eventable()
class Deck extends Device {
  play(track: string): void {
    this.emit('play', track);
  }
}
interface Deck extends Emitter<{ play: [track: string] }> {}

const deck = new Deck();
deck.on('play', (track) => console.log(`${deck.serial} plays ${track}`));
deck.play('Blue in Green'); // → D-1 plays Blue in Green
