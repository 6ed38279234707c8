/** The bytes that stay on the heap for each object that `make` gives. Node needs --expose-gc. */
export function bytesEach(make, count = 200_000) {
  const objects = new Array(count).fill(null);
  for (let index = 0; index < 1000; index++) make();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < count; index++) objects[index] = make();
  globalThis.gc();
  return (process.memoryUsage().heapUsed - before) / objects.length;
}
