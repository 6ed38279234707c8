// The kit as Node loads it, and as a bundler gives it to a browser.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const contents = ['', '/utils', '/decorators']
  .map((entry) => `export * from 'eventable-kit${entry}';`)
  .join('');

export const bundled = (options) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;

export const loadBuilds = async () => ({
  node: {
    ...(await import('eventable-kit')),
    ...(await import('eventable-kit/utils')),
    ...(await import('eventable-kit/decorators')),
  },
  browser: await import(`data:text/javascript,${encodeURIComponent(bundled())}`),
});

/** The two ways to hear of a method's result. Each gives the names of its two events. */
export const reporters = {
  observe({ eventable }, object, key) {
    eventable(object, { observe: key });
    return { done: `after:${key}`, failed: `error:${key}` };
  },
  '@Emits'({ eventable, Emits }, object, key) {
    const decorate = Emits('done', { error: 'failed' });
    object[key] = decorate(eventable(object), key, { value: object[key] }).value;
    return { done: 'done', failed: 'failed' };
  },
};
