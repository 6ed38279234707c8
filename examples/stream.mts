// `for await` over the events of a real stream.
import { createGunzip, gzipSync } from 'node:zlib';
import { iterate } from 'eventable-kit/utils';

const gunzip = createGunzip();
gunzip.end(gzipSync(Buffer.alloc(100_000)));

let bytes = 0;
for await (const [chunk] of iterate(gunzip, 'data', { until: 'end' }))
  bytes += (chunk as Buffer).length;
console.log(`${bytes} bytes`); // → 100000 bytes
