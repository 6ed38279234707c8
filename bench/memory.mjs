// Prints the bytes that one library adds to an empty object, with some listeners on it.
import { loadLibrary } from './libraries.mjs';

const COUNT = 200_000;
const [library, scenario] = process.argv.slice(2);
const { create } = await loadLibrary(library);
const names = ['a', 'b', 'c', 'd'].slice(0, parseInt(scenario));
const listener = () => {};

function bytesEach(make) {
  const objects = new Array(COUNT).fill(null);
  for (let index = 0; index < 1000; index++) make();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < COUNT; index++) objects[index] = make();
  globalThis.gc();
  return (process.memoryUsage().heapUsed - before) / objects.length;
}

class Empty {}
const bare = bytesEach(() => new Empty());
const used = bytesEach(() => {
  const emitter = create();
  for (const name of names) emitter.on(name, listener);
  emitter.emit('a');
  return emitter;
});
console.log(Math.round(used - bare));
