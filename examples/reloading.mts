// A module that is reloaded takes its interceptor off first, so that its versions do not pile up.
import { URLSearchParams } from 'node:url';

type Plugin = typeof import('./reloading/plugin.mjs');
const load = (version: number): Promise<Plugin> => import(`./reloading/plugin.mts?v=${version}`);
const query = new URLSearchParams({ page: '1' });

let plugin = await load(1);
console.log(query.toString()); // → page=1&v=1

plugin.dispose();
plugin = await load(2);
console.log(query.toString()); // → page=1&v=2

plugin.dispose();
console.log(query.toString()); // → page=1
