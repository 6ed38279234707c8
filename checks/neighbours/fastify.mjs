// Fastify calls a handler with itself as `this`. The object that the handler belongs to still hears.
import assert from 'node:assert/strict';
import { eventable } from 'eventable-kit';
import Fastify from 'fastify';

const app = Fastify();
const routes = {
  async list() {
    return { isApp: this === app };
  },
};
const heard = [];
eventable(routes, { observe: 'list' }).on('after:list', (result) => heard.push(result));
app.get('/', routes.list);
assert.deepEqual([(await app.inject('/')).json(), heard], [{ isApp: true }, [{ isApp: true }]]);
console.log('ok');
