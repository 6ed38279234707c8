// A listener can answer a store's `get` from a cache, or veto it.
import { EventEmitter } from 'eventable-kit';
import { dispatch, type EmitterEvent } from 'eventable-kit/utils';

class Store extends EventEmitter<{ get: [event: EmitterEvent<string>, key: string] }> {
  get(key: string): string | undefined {
    const event = dispatch(this, 'get', key);
    return event.defaultPrevented ? undefined : (event.result ?? `${key} from disk`);
  }
}

const cache = new Map([['name', 'name from the cache']]);
const store = new Store()
  .on('get', (event, key) => key === 'password' && event.preventDefault())
  .on('get', (event, key) => (event.result = cache.get(key)));

console.log(store.get('name')); // → name from the cache
console.log(store.get('city')); // → city from disk
console.log(store.get('password')); // → undefined
