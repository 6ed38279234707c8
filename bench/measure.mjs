// Measures one library in one scenario, and prints nanoseconds for each operation.
import { loadLibrary } from './libraries.mjs';
import { scenarios } from './scenarios.mjs';
import { timeScenario } from './timing.mjs';

const [library, scenario] = process.argv.slice(2);
console.log(String(await timeScenario(scenarios[scenario], await loadLibrary(library))));
