// The decorators beside @abraham/reflection, which is loaded `first`, `second`, or `last` of all.
const assert = require('node:assert/strict');

function check(order) {
  const load = (moment) => order === moment && require('@abraham/reflection');
  class Service {}
  const mark = () => Reflect.defineMetadata('scope', 'request', Service);

  if (load('first')) mark();
  const { eventable, EventEmitter } = require('eventable-kit');
  const { describeEvents, EVENTS_METADATA_KEY, On } = require('eventable-kit/decorators');
  if (load('second')) mark();
  class Deck extends EventEmitter {
    hear() {
      this.heard = true;
    }
  }
  On('a')(Deck.prototype, 'hear', Object.getOwnPropertyDescriptor(Deck.prototype, 'hear'));
  if (load('last')) mark();
  else assert.equal(Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Deck).length, 1);

  Reflect.defineMetadata('path', '/', Deck.prototype.hear);
  eventable(Deck, { observe: 'hear' });
  const deck = new Deck();
  deck.emit('a');
  assert.deepEqual(
    [deck.heard, Reflect.getMetadata('scope', Service), Reflect.getMetadata('scope', Deck)],
    [true, 'request', undefined],
  );
  assert.equal(Reflect.getMetadata('path', deck.hear), '/');
  assert.deepEqual(Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Deck), describeEvents(Deck));
}

const [order] = process.argv.slice(2);
if (order) check(order);
else {
  for (const each of ['first', 'second', 'last'])
    require('node:child_process').execFileSync(process.execPath, [__filename, each]);
  console.log('ok');
}
