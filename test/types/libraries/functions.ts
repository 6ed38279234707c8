// Real libraries whose objects are functions.
import axios from 'axios';
import { eventable } from 'eventable-kit';
import { intercept, subscribe, trace } from 'eventable-kit/utils';
import express from 'express';
import { typeOf } from '../expect.js';

const client = eventable(axios.create(), { static: true, observe: 'get' });
client.on('before:get', (url) => typeOf(url).is<string>());
void client('/tracks').then(({ status }) => typeOf(status).is<number>());
intercept(client, { get: (next, url, config) => next(`${url}?v=2`, config) }, { static: true });
trace(axios.create(), { static: true, include: ['get', 'post'] });

const app = eventable(express(), { static: true, include: [], observe: 'listen' });
subscribe(app, 'after:listen', (server) => server.close());
intercept(app, { render: (next, ...args) => next(...args) }, { static: true });
