// Prints the bytes of one import in a minified, brotli-compressed browser bundle.
import { brotliCompressSync } from 'node:zlib';
import { bundle } from './bundle.mjs';

const imports = {
  'kit: EventEmitter': "import { EventEmitter as used } from 'eventable-kit';",
  'kit: eventable': "import { eventable as used } from 'eventable-kit';",
  'kit: eventable, lite': "import { eventable as used } from 'eventable-kit/lite';",
  'kit: withEvents': "import { withEvents as used } from 'eventable-kit';",
  'kit: withEvents, lite': "import { withEvents as used } from 'eventable-kit/lite';",
  'kit: eventable, compile':
    "import 'eventable-kit/compile'; import { eventable as used } from 'eventable-kit';",
  ...Object.fromEntries(
    ['pipe', 'intercept', 'waitFor', 'subscribe', 'hasListeners', 'trace'].map((name) => [
      `kit: ${name}`,
      `import { ${name} as used } from 'eventable-kit/utils';`,
    ]),
  ),
  events: "import used from 'events/';",
  eventemitter3: "import used from 'eventemitter3';",
  tseep: "import { EventEmitter as used } from 'tseep';",
  emittery: "import used from 'emittery';",
  'events-ex': "import { eventable as used } from 'events-ex';",
};

console.log(brotliCompressSync(bundle(`${imports[process.argv[3]]} console.log(used);`)).length);
