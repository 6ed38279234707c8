// Measures one library in one scenario, and prints nanoseconds for each operation.
import assert from 'node:assert/strict';
import { loadLibrary } from './libraries.mjs';
import { scenarios } from './scenarios.mjs';

const BATCH_MS = 4;
const BATCHES = 40;

const [library, scenario] = process.argv.slice(2);
const { setUp, warmUp = 200 } = scenarios[scenario];
const { run, heard, each = 1 } = setUp(await loadLibrary(library));

let done = 0;
async function time(count) {
  const start = performance.now();
  await run(count);
  done += count;
  return performance.now() - start;
}

// A multiple of the application's 48 objects.
let count = 48;
for (const end = performance.now() + warmUp; performance.now() < end;) {
  if ((await time(count)) < BATCH_MS) count *= 2;
}
const samples = [];
while (samples.length < BATCHES) samples.push(((await time(count)) * 1e6) / count);

for (const { total } of heard)
  assert.equal(total(), Math.round(done * each) | 0, 'a listener missed calls');
// Noise only ever adds time, so the lower quartile is steadier than the median.
console.log(samples.sort((a, b) => a - b)[BATCHES / 4]);
