const BATCH_MS = 4;
const BATCHES = 40;

/** Nanoseconds for each operation of one library in one scenario. */
export async function timeScenario({ setUp, warmUp = 200 }, library) {
  const { run, heard, each = 1 } = await setUp(library);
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

  if (heard.some(({ total }) => total() !== (Math.round(done * each) | 0)))
    throw new Error('A listener missed calls');
  // Noise only ever adds time, so the lower quartile is steadier than the median.
  return samples.sort((a, b) => a - b)[BATCHES / 4];
}
