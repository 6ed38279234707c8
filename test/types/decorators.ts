import { EventEmitter, type Emitter } from 'eventable-kit';
import {
  connect,
  describeEvents,
  Emits,
  Eventable,
  Observed,
  On,
  Once,
  Subscribe,
} from 'eventable-kit/decorators';
import type { PlayerEvents } from './expect.js';

interface DeckEvents extends PlayerEvents {
  level: [value: number, previous: number];
  failed: [error: unknown];
}

export class Deck extends EventEmitter<DeckEvents> {
  @On('play') @Once('play') show(_track: string) {}
  @On(['seek', 'volume']) protected amount(_amount: number) {}
  @On(['stop', 'play']) @On('error') private ignores() {}
  @On(/^s/) pattern(_name: string, ..._args: unknown[]) {}
  // @ts-expect-error no such event
  @On('pause') wrongName() {}
  // @ts-expect-error wrong parameter
  @Once('volume') wrongParameter(_volume: string) {}
  // @ts-expect-error it does not fit one of the events
  @On(['play', 'volume']) halfRight(_track: string) {}
  // @ts-expect-error not a method
  @On('stop') field = 1;

  @Emits('volume', { before: 'play', error: 'failed' }) async measure(_track: string) {
    return 1;
  }
  @Emits('stop') halt() {}
  @Emits('level', { payload: (result: number, old: number) => [result, old] }) raise(old: number) {
    return old + 1;
  }
  // @ts-expect-error no such event
  @Emits('pause') emitsWrongName() {}
  // @ts-expect-error wrong result
  @Emits('volume') wrongResult() {
    return 'loud';
  }
  // @ts-expect-error the arguments do not fit `before`
  @Emits('stop', { before: 'volume' }) wrongBefore(_text: string) {}
  // @ts-expect-error no such event
  @Emits('stop', { error: 'pause' }) wrongError() {}
  // @ts-expect-error wrong payload
  @Emits('level', { payload: () => ['a', 'b'] }) wrongPayload() {}

  @Observed('level') accessor level = 1;
  @Observed('volume') set volume(_value: number) {}
  // @ts-expect-error wrong type
  @Observed('level') accessor label = 'a';
  // @ts-expect-error wrong type
  @Observed('level') plain = 'a';
}

@Eventable()
export class Merged {
  @On('volume') hear(_volume: number) {}
  // @ts-expect-error no such event
  @On('pause') wrongName() {}
}
export interface Merged extends Emitter<PlayerEvents> {}

@Eventable()
export class Untyped {
  @On('anything') @Emits('else') hear(_value: Date) {}
  @Observed('any') accessor size = 1;
}

export class Box<Item> extends EventEmitter<{ put: [item: Item]; clear: void }> {
  @On('clear') cleared() {}
}

export class Display {
  @Subscribe(['play', /a/]) show(_track: string) {}
}
export const connection = connect(new Display(), new Deck());
export const declarations = describeEvents(Deck);

export class Queries extends EventEmitter<{ built: [query: PromiseLike<number>] }> {
  @Emits('built', { await: false }) build(): PromiseLike<number> {
    return Promise.resolve(1);
  }
  // @ts-expect-error it would emit the number
  @Emits('built') run(): PromiseLike<number> {
    return Promise.resolve(1);
  }
}
