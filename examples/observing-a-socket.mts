// A socket is an emitter already, so `include: []` adds nothing and the events use its own emit.
import { createServer, Socket, type AddressInfo } from 'node:net';
import { withEvents } from 'eventable-kit';
import { subscribe, waitFor } from 'eventable-kit/utils';

class ObservedSocket extends withEvents(Socket, { include: [], observe: 'end' }) {}

const echo = createServer((connection) => connection.pipe(connection)).listen(0, '127.0.0.1');
await waitFor(echo, 'listening');

const socket = new ObservedSocket();
subscribe(socket, 'before:end', (chunk) => console.log(`sending ${chunk}`));
socket.connect((echo.address() as AddressInfo).port, '127.0.0.1');
socket.end('ping'); // → sending ping

const reply = await new Promise((resolve) => socket.once('data', resolve));
console.log(`received ${reply}`); // → received ping
echo.close();
