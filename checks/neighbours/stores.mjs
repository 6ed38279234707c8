// MobX and Valtio notice neither the state nor a hook.
import assert from 'node:assert/strict';
import { eventable } from 'eventable-kit';
import { makeAutoObservable } from 'mobx';
import { proxy, subscribe } from 'valtio/vanilla';

const heard = [];
class Store {
  value = 0;
  constructor(listener) {
    if (listener) this.on('load', listener);
    makeAutoObservable(this);
  }
  *load() {
    this.value = yield 5;
  }
}
eventable(Store, {
  methods: {
    load() {
      this.emit('load');
      return this.super();
    },
  },
});
const store = new Store(() => heard.push('load'));
await store.load();
assert.equal(store.value, 5);
assert.deepEqual(Reflect.ownKeys({ ...new Store() }), ['value']);

const state = proxy(eventable({ count: 0 }).on('change', () => heard.push('change')));
subscribe(state, () => state.emit('change'), true);
state.count++;
assert.deepEqual(heard, ['load', 'change']);
console.log('ok');
