// Gives someone else's class events, and feeds it the words of a file: npm start -- [file]
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { EventEmitter, withEvents } from 'eventable-kit';
import { iterate, onAny, pipe, trace, unify } from 'eventable-kit/utils';
import { LRUCache } from 'lru-cache';

interface CacheEvents {
  hit: [word: string];
  miss: [word: string];
  evict: [word: string];
}

const CAPACITY = 8;
const SHOWN = 16;

class WordCache extends withEvents(LRUCache<string, number>, {
  events: {} as CacheEvents,
  observe: 'get',
  methods: {
    // An eviction shows only in a comparison across the call, which takes a hook.
    set(word, count, options) {
      const [oldest] = this.rkeys();
      this.super(word, count, options);
      if (oldest !== undefined && !this.has(oldest)) this.emit('evict', oldest);
      return this;
    },
  },
}) {}

const file = process.argv[2] ?? 'LICENSE';
const cache = new WordCache({ max: CAPACITY });
cache.on('after:get', (count, word) => cache.emit(count === undefined ? 'miss' : 'hit', word));
const stream = createReadStream(file);

// The cache and the stream feed one bus, which shares its listeners with the metrics.
const bus = new EventEmitter<CacheEvents & { open: number; end: void }>();
const metrics = new EventEmitter<CacheEvents>();
const totals = { hit: 0, miss: 0, evict: 0 };
for (const name of ['hit', 'miss', 'evict'] as const) metrics.on(name, () => totals[name]++);
pipe(cache, bus);
pipe(stream, bus, { events: ['open', 'end'] });
unify(bus, metrics);

bus.on('open', () => console.log(`Reading ${basename(file)} into a cache of ${CAPACITY} words`));
let shown = 0;
const log = onAny(
  bus,
  (name, word) => {
    console.log(`  ${name.padEnd(5)} ${String(word)}`);
    if (++shown === SHOWN) log.close();
  },
  { events: ['hit', 'miss', 'evict'] },
);

const timings = new Map<PropertyKey, { calls: number; time: number }>();
trace(WordCache).on('end', ({ method, duration }) => {
  const { calls, time } = timings.get(method) ?? { calls: 0, time: 0 };
  timings.set(method, { calls: calls + 1, time: time + duration });
});

function printRow(method: PropertyKey, calls: unknown, time: string): void {
  console.log(`${String(method).padEnd(6)} ${String(calls).padStart(7)} ${time.padStart(9)}`);
}

try {
  for await (const [line] of iterate(createInterface({ input: stream }), 'line', {
    until: 'close',
  })) {
    for (const word of String(line)
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [])
      cache.set(word, (cache.get(word) ?? 0) + 1);
  }
  console.log(
    `${totals.hit + totals.miss} words: ${totals.hit} hits, ${totals.miss} misses, ${totals.evict} evictions\n`,
  );
  printRow('method', 'calls', 'ms');
  for (const [method, { calls, time }] of timings) printRow(method, calls, time.toFixed(2));
} catch (error) {
  console.error(`Cannot read ${file}: ${(error as Error).message}`);
  process.exitCode = 1;
}
