import { URL, URLSearchParams } from 'node:url';
import { intercept } from 'eventable-kit/utils';

const version = new URL(import.meta.url).searchParams.get('v');

const stamping = intercept(URLSearchParams, { toString: (next) => `${next()}&v=${version}` });

/** Under Vite, pass this to `import.meta.hot.dispose`. */
export const dispose = stamping.close;
