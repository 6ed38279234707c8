// A plug-in host. Priorities fix the order of the plug-ins, whatever the order in which they load.
import { setTimeout } from 'node:timers/promises';
import { EventEmitter, type Listenable } from 'eventable-kit';
import { dispatchAsync, replay, transform, waitFor, type EmitterEvent } from 'eventable-kit/utils';

interface SiteEvents {
  ready: [address: string];
  title: [event: EmitterEvent, title: string];
  publish: [event: EmitterEvent<string>, title: string];
}

type Plugin = (site: Listenable<SiteEvents>) => unknown;

class Site extends EventEmitter<SiteEvents> {
  constructor() {
    super();
    replay(this, 'ready');
  }

  async start(plugins: Plugin[]): Promise<void> {
    for (const plugin of plugins) await plugin(this);
    this.emit('ready', 'example.com');
  }

  async publish(draft: string): Promise<string> {
    const title = transform(this, 'title', draft);
    const event = await dispatchAsync(this, 'publish', title);
    return event.defaultPrevented ? `refused: ${event.result}` : `published: ${title}`;
  }
}

const trim: Plugin = (site) => site.on('title', (_event, title) => title.trim(), { priority: 10 });
const quote: Plugin = (site) => site.on('title', (_event, title) => `"${title}"`);
const review: Plugin = (site) =>
  site.on('publish', async (event, title) => {
    const embargoed = await setTimeout(5, ['Merger']);
    if (!embargoed.some((word) => title.includes(word))) return;
    event.preventDefault();
    event.result = 'under embargo';
  });
const sitemap: Plugin = async (site) => {
  const [address] = await waitFor(site, 'ready');
  console.log(`mapping ${address}`);
};

const [first, second] = [new Site(), new Site()];
await first.start([trim, quote, review]);
await second.start([review, quote, trim]);
console.log(await first.publish('  News ')); // → published: "News"
console.log(await second.publish('  News ')); // → published: "News"
console.log(await second.publish('Merger')); // → refused: under embargo

// This one comes after `ready`, and still hears it.
await sitemap(first); // → mapping example.com
