// Prints the bytes that one library adds to an empty object, with some listeners on it.
import { bytesEach } from './heap.mjs';
import { loadLibrary } from './libraries.mjs';

const [library, scenario] = process.argv.slice(2);
const { create } = await loadLibrary(library);
const names = ['a', 'b', 'c', 'd'].slice(0, parseInt(scenario));
const listener = () => {};

class Empty {}
const bare = bytesEach(() => new Empty());
const used = bytesEach(() => {
  const emitter = create();
  for (const name of names) emitter.on(name, listener);
  emitter.emit('a');
  return emitter;
});
console.log(Math.round(used - bare));
