// A parent gathers its children's events under prefixes, and lets go of a child.
import { EventEmitter } from 'eventable-kit';
import { allOff, pipe, type Prefixed, type Subscription } from 'eventable-kit/utils';

interface PlayerEvents {
  play: [track: string];
}
interface LibraryEvents {
  added: [track: string, seconds: number];
}

class App extends EventEmitter<
  Prefixed<PlayerEvents, 'player:'> & Prefixed<LibraryEvents, 'library:'>
> {
  readonly #player: EventEmitter<PlayerEvents>;
  readonly #playerPipe: Subscription;

  constructor(player: EventEmitter<PlayerEvents>, library: EventEmitter<LibraryEvents>) {
    super();
    this.#player = player.on('play', this.remember, { context: this });
    this.#playerPipe = pipe(player, this, { prefix: 'player:' });
    pipe(library, this, { prefix: 'library:' });
  }

  remember(track: string): void {
    console.log('remembered', track);
  }

  dropPlayer(): void {
    this.#playerPipe.close();
    allOff(this.#player, { context: this });
  }
}

const player = new EventEmitter<PlayerEvents>();
const library = new EventEmitter<LibraryEvents>();
const app = new App(player, library)
  .on('player:play', (track) => console.log('playing', track.toUpperCase()))
  .on('library:added', (track, seconds) => console.log('added', track, seconds.toFixed(1)));

player.emit('play', 'Naima');
// → remembered Naima
// → playing NAIMA

app.dropPlayer();
console.log(player.emit('play', 'Alabama')); // → false
library.emit('added', 'Equinox', 519); // → added Equinox 519.0
