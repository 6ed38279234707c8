import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

/** Serves a folder's files as they are, where a bundler's server would rewrite them. */
export async function serve(folder) {
  const types = { '.html': 'text/html', '.css': 'text/css' };
  const server = createServer(({ url }, response) => {
    const path = join(folder, new URL(url, 'http://localhost').pathname);
    if (!existsSync(path)) return response.writeHead(404).end();
    response.setHeader('content-type', types[extname(path)] ?? 'text/javascript');
    response.end(readFileSync(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}
