// Drives Safari's engine, as Debian builds it for GTK, through its WebDriver under a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Opens a page, and gives what an expression in it resolves to. */
export async function evaluateInWebKit(url, expression) {
  const port = await findFreePort();
  const command = [process.env.WEBKIT_DRIVER ?? 'WebKitWebDriver', `--port=${port}`];
  // It gets a process group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', ['--auto-servernum', ...command], {
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn');

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  async function waitForDriver(triesLeft) {
    try {
      await send('GET', '/status');
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(200);
      await waitForDriver(triesLeft - 1);
    }
  }

  try {
    await waitForDriver(100);
    const { sessionId } = await send('POST', '/session', { capabilities: {} });
    const session = `/session/${sessionId}`;
    await send('POST', `${session}/url`, { url });
    const script = `const done = arguments[0]; (${expression}).then(done, (error) => done(String(error)));`;
    const result = await send('POST', `${session}/execute/async`, { script, args: [] });
    await send('DELETE', session);
    return result;
  } finally {
    process.kill(-driver.pid);
  }
}
