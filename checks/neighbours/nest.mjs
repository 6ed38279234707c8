// A NestJS controller keeps its routes, guards and parameters under each kind of wrapper.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { Controller, Get, HttpCode, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { eventable } from 'eventable-kit';
import { Emits } from 'eventable-kit/decorators';
import { intercept } from 'eventable-kit/utils';

const routes = ['hooked', 'observed', 'intercepted', 'emitting', 'inherited'];
class Base {}
class Cats extends Base {}
for (const route of routes) {
  const { prototype } = route === 'inherited' ? Base : Cats;
  const value = async (id) => `${route} ${id}`;
  const decorators = [
    ...(route === 'emitting' ? [Emits('served')] : []),
    Get(`${route}/:id`),
    HttpCode(202),
  ];
  const descriptor = { value, writable: true, configurable: true };
  Object.defineProperty(
    prototype,
    route,
    Reflect.decorate(decorators, prototype, route, descriptor),
  );
  Param('id')(prototype, route, 0);
}
Controller('cats')(Cats);

const heard = [];
function hook(...args) {
  this.emit('hook');
  return this.super(...args);
}
eventable(Cats, { observe: 'observed', methods: { hooked: hook, inherited: hook } });
intercept(Cats, { intercepted: (next, id) => (heard.push('interceptor'), next(id)) });

class App {}
Module({ controllers: [Cats] })(App);
const app = await NestFactory.create(App, { logger: false });
app.get(Cats).on(/./, (name) => heard.push(name));
await app.listen(0, '127.0.0.1');
for (const route of routes) {
  const response = await fetch(`${await app.getUrl()}/cats/${route}/7`);
  assert.deepEqual([response.status, await response.text()], [202, `${route} 7`]);
}
await app.close();
assert.equal(heard.join(), 'hook,before:observed,after:observed,interceptor,served,hook');
console.log('ok');
