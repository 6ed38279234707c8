// Prints the bytes that each object of a scenario's class keeps.
import { bytesEach } from './heap.mjs';
import { loadLibrary } from './libraries.mjs';
import { scenarios } from './scenarios.mjs';

const [library, scenario] = process.argv.slice(2);
const { Model } = await scenarios[scenario].setUp(await loadLibrary(library));
console.log(Math.round(bytesEach(() => new Model(), 20_000)));
