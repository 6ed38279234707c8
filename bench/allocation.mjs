// Prints the bytes that one operation of a scenario allocates, once the JIT has compiled it.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { loadLibrary } from './libraries.mjs';
import { scenarios } from './scenarios.mjs';

const COUNT = 4_800_000;
const [library, scenario] = process.argv.slice(2);
const { run } = await scenarios[scenario].setUp(await loadLibrary(library));
for (const end = performance.now() + 300; performance.now() < end;) run(4800);

const profiler = new GCProfiler();
profiler.start();
const before = getHeapStatistics().used_heap_size;
run(COUNT);
const after = getHeapStatistics().used_heap_size;
const used = (moment) => moment.heapStatistics.usedHeapSize;
const collected = profiler
  .stop()
  .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
console.log(Math.round((after - before + collected) / COUNT));
