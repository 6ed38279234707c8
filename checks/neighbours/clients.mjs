// The promises of the real OpenAI and Stripe clients, over a fetch that goes nowhere.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { loadBuilds, reporters } from './support/builds.mjs';

const unhandled = [];
process.on('unhandledRejection', (error) => unhandled.push(error.message));
const takeUnhandled = async () => (await sleep(20), unhandled.splice(0));

const refusal = { error: { message: 'refused', type: 'invalid_request_error' } };
let status;
let responses;
async function fetch() {
  const list = { object: 'list', id: 'one', data: [{ id: 'first' }], has_more: false };
  responses.push(Response.json(status === 200 ? list : refusal, { status }));
  return responses.at(-1);
}

async function checkOpenAI(listen) {
  const { models } = new OpenAI({ apiKey: 'none', fetch, maxRetries: 0 });
  const heard = listen(models, 'retrieve');
  const response = await models.retrieve('one').asResponse();
  assert.deepEqual([response.bodyUsed, heard], [false, []]);

  const pending = models.retrieve('one');
  await sleep(20);
  assert.deepEqual([responses.at(-1).bodyUsed, heard], [false, []]);
  assert.deepEqual([(await pending).id, (await pending.withResponse()).data.id], ['one', 'one']);
  await models.retrieve('one').finally(() => {});
  status = 400;
  assert.equal(await models.retrieve('one').catch((error) => error.status), 400);
  assert.deepEqual(heard, ['one', 'one', '400 refused']);
  assert.deepEqual(await takeUnhandled(), []);
}

async function checkStripe(listen) {
  const httpClient = Stripe.createFetchHttpClient(fetch);
  const { customers } = new Stripe('none', { httpClient, maxNetworkRetries: 0, telemetry: false });
  const heard = listen(customers, 'list');
  const ids = async () => {
    const found = [];
    for await (const { id } of customers.list()) found.push(id);
    return found;
  };
  assert.deepEqual(await ids(), ['first']);
  status = 400;
  await assert.rejects(ids(), /refused/);
  await assert.rejects(customers.list().autoPagingToArray({ limit: 1 }), /refused/);
  assert.deepEqual([heard, await takeUnhandled()], [['one', 'refused', 'refused'], []]);
  customers.list();
  assert.deepEqual(await takeUnhandled(), ['refused']);
}

for (const kit of Object.values(await loadBuilds())) {
  for (const report of Object.values(reporters)) {
    const listen = (object, key) => {
      const { done, failed } = report(kit, object, key);
      const heard = [];
      object.on(done, ({ id }) => heard.push(id)).on(failed, ({ message }) => heard.push(message));
      return heard;
    };
    for (const check of [checkOpenAI, checkStripe]) {
      [status, responses] = [200, []];
      await check(listen);
    }
  }
}
console.log('ok');
