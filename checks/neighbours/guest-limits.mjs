// What the edge cases say that a pipe cannot do on another library's emitter.
import assert from 'node:assert/strict';
import NodeEmitter, { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import Emittery from 'emittery';
import { EventEmitter } from 'eventable-kit';
import { onAny, pipe } from 'eventable-kit/utils';

function createHub() {
  const [hub, log] = [new EventEmitter().on('error', () => {}), []];
  onAny(hub, (name) => log.push(name));
  return [hub, log];
}

// The pipes that listen for one name run together, at the place of the first.
{
  const [source, [hub, log]] = [new NodeEmitter(), createHub()];
  pipe(source, hub, { events: 'a', listen: true, prefix: 'first:' });
  source.on('a', () => log.push('own'));
  pipe(source, hub, { events: 'a', listen: true, prefix: 'second:' });
  source.emit('a');
  assert.deepEqual(log, ['first:a', 'second:a', 'own']);
}

for (const [listen, count] of [
  [false, 2],
  [true, 1],
]) {
  const [writable, [hub, log]] = [new PassThrough(), createHub()];
  pipe(new PassThrough().pipe(writable), hub, { events: 'error', listen });
  writable.destroy(new Error('boom'));
  await setImmediate();
  assert.equal(log.length, count, "an error of the destination of Node's pipe");
}

for (const [listen, count] of [
  [false, 0],
  [true, 1],
]) {
  const [emittery, [hub, log]] = [new Emittery(), createHub()];
  const signalled = once(process, 'SIGUSR2');
  const events = ['SIGUSR2', 'serial'];
  const links = [process, emittery].map((source) => pipe(source, hub, { events, listen }));
  const keepAlive = setTimeout(() => {}, 20_000);
  process.kill(process.pid, 'SIGUSR2');
  await Promise.all([signalled, emittery.emitSerial('serial')]);
  clearTimeout(keepAlive);
  for (const link of links) link.close();
  assert.equal(log.length, 2 * count, 'a signal that had a listener, and emitSerial');
}

for (const [listen, count] of [
  [false, 1],
  [true, 100],
]) {
  const [one, other, [hub, log]] = [new Emittery(), new Emittery(), createHub()];
  const back = pipe(other, one, { events: 'a', listen });
  pipe(one, other, { events: 'a', listen });
  pipe(one, hub);
  onAny(hub, () => log.length === 100 && back.close());
  await one.emit('a');
  await setImmediate();
  assert.equal(log.length, count, 'a cycle through emitters that deliver later');
}
console.log('ok');
