// Pipes from the real socket.io client, which talks to a server on loopback.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { EventEmitter } from 'eventable-kit';
import { describeEmitter, onAny, pipe, waitFor } from 'eventable-kit/utils';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';

const http = createServer();
const server = new Server(http);
server.on('connection', (socket) => {
  socket.on('chat', (text) => socket.emit('chat', text.toUpperCase()));
});
await once(http.listen(0, '127.0.0.1'), 'listening');

const socket = io(`http://127.0.0.1:${http.address().port}`, { reconnection: false });
const [app, sent, log] = [new EventEmitter(), new EventEmitter(), []];
onAny(app, (name, text) => log.push([name, text]));
onAny(sent, (name, text) => log.push(['sent', name, text]));
const receiving = pipe(socket, app, {
  events: ['connect', 'chat'],
  rename: { connect: 'online' },
  listen: true,
});
pipe(socket, sent);
pipe(app, socket, { events: 'say', rename: { say: 'chat' } });

await waitFor(app, 'online', { timeout: 10_000 });
app.emit('say', 'hello');
await waitFor(app, 'chat', { timeout: 10_000 });
assert.deepEqual(log, [
  ['online', undefined],
  ['say', 'hello'],
  ['sent', 'chat', 'hello'],
  ['chat', 'HELLO'],
]);
assert.equal(describeEmitter(socket).pipes.length, 2);
receiving.close();
assert.deepEqual(socket.listeners('chat'), []);

socket.close();
await server.close();
console.log('ok');
