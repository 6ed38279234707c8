// Whole classes traced, functions made emitters and fields observed, on real libraries.
import assert from 'node:assert/strict';
import { reactive, watchSyncEffect } from 'vue';
import axios from 'axios';
import express from 'express';
import Immutable from 'immutable';
import initSqlJs from 'sql.js';
import { loadBuilds } from './support/builds.mjs';

const { Database } = await initSqlJs();

for (const { eventable, trace, intercept } of Object.values(await loadBuilds())) {
  const before = Object.getOwnPropertyDescriptors(Database.prototype);
  const ended = [];
  const queries = trace(Database).on('end', (call) => ended.push([call.method, call.failed]));
  const database = new Database();
  database.run('create table tracks (title)');
  assert.throws(() => database.exec('select * from albums'), /no such table/);
  queries.close();
  const own = ended.filter(([method]) => method === 'run' || method === 'exec');
  assert.deepEqual(own, [
    ['run', false],
    ['exec', true],
  ]);
  assert.deepEqual(Object.getOwnPropertyDescriptors(Database.prototype), before);

  const maps = trace(Immutable.Map).on('end', () => {});
  const map = Immutable.Map({ a: 1 });
  assert.equal(map[Symbol.iterator], map.entries);
  assert.deepEqual(Immutable.Map(map.set('b', 2).entries()).toJS(), { a: 1, b: 2 });
  maps.close();

  const adapter = async (config) => ({ data: config.url, status: 200, headers: {}, config });
  const client = eventable(axios.create({ adapter }), { static: true, observe: 'get' });
  const fetched = [];
  client.on('after:get', ({ data }) => fetched.push(data));
  intercept(client, { get: (next, url) => next(`${url}?v=2`) }, { static: true });
  await client.get('/tracks');
  assert.deepEqual([fetched, (await client('/albums')).data], [['/tracks?v=2'], '/albums']);
  assert.throws(() => eventable(axios.create(), { observe: 'get' }), /static option/);

  assert.throws(() => eventable(express(), { static: true }), /include: \[]/);
  const app = eventable(express(), { static: true, include: [], observe: 'use' });
  let mounted = 0;
  app.on('after:use', () => mounted++).use(() => {});
  assert.equal(mounted, 1);

  const model = reactive(eventable({ count: 0 }, { observe: 'count' }));
  const seen = [];
  model.on('change:count', (count, previous) => seen.push(`${previous} to ${count}`));
  watchSyncEffect(() => seen.push(model.count));
  model.count++;
  assert.deepEqual(seen, [0, '0 to 1', 1]);
}
console.log('ok');
