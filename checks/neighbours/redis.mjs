// A traced ioredis client, against a server on loopback that knows just enough of the protocol.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { trace } from 'eventable-kit/utils';
import { Redis } from 'ioredis';

const replies = { get: '$4\r\njazz\r\n', incr: '-ERR value is not an integer\r\n' };
const server = createServer((socket) =>
  socket.on('data', (data) => {
    for (const [, command] of String(data).matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g)) {
      socket.write(replies[command.toLowerCase()] ?? '+OK\r\n');
    }
  }),
);
await once(server.listen(0, '127.0.0.1'), 'listening');

const unhandled = [];
process.on('unhandledRejection', ({ message }) => unhandled.push(message));

async function runPipeline(options) {
  const { port } = server.address();
  const redis = new Redis({ host: '127.0.0.1', port, protocol: 2, enableReadyCheck: false });
  await once(redis, 'ready');
  const ended = [];
  trace(redis, { include: 'sendCommand', ...options }).on('end', ({ args, failed }) =>
    ended.push(`${args[0].name} ${failed ? 'failed' : 'worked'}`),
  );
  const results = await redis.pipeline().get('tag').incr('tag').exec();
  await sleep(20);
  redis.disconnect();
  assert.deepEqual(
    results.map(([error, value]) => error?.message ?? value),
    ['jazz', 'ERR value is not an integer'],
  );
  assert.deepEqual(ended, ['get worked', 'incr failed']);
  return unhandled.splice(0);
}

assert.deepEqual(await runPipeline({ samePromise: true }), []);
// This is the price of the default, which the manual names.
assert.deepEqual(await runPipeline({}), ['ERR value is not an integer']);
server.close();
console.log('ok');
