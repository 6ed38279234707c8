// Plugins filter a value in turn. One that returns nothing leaves it as it is.
import { EventEmitter } from 'eventable-kit';
import { transform, type EmitterEvent } from 'eventable-kit/utils';

const site = new EventEmitter<{ title: [event: EmitterEvent, title: string, page: number] }>()
  .on('title', (_event, title) => title.trim())
  .on('title', (_event, title, page) => (page > 1 ? `${title}, page ${page}` : undefined));

console.log(transform(site, 'title', '  News ', 1)); // → News
console.log(transform(site, 'title', '  News ', 2)); // → News, page 2
