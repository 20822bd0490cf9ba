// WebKitGTK, over the four WebDriver commands that the cases need.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { webKitPaths } from '../../scripts/browsers.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function launchWebKit() {
  const { driver, browser, xvfb } = webKitPaths();
  const port = await freePort();
  // In a process group of its own, so that the X server and the browser end with it.
  const child = spawn(xvfb, ['-a', '-s', '-screen 0 1280x1024x24', driver, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-child.pid);
  const interrupt = () => process.exit(130);
  process.once('exit', stop).once('SIGINT', interrupt);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  for (let tries = 0; !(await send('GET', '/status').catch(() => false)); tries++) {
    if (tries === 300) throw new Error(`${driver} did not start`);
    await delay(100);
  }
  const { sessionId } = await send('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] },
        timeouts: { script: 280_000 },
      },
    },
  });
  const session = `/session/${sessionId}`;
  const evaluate = (code) => send('POST', `${session}/execute/sync`, { script: `return ${code}`, args: [] });
  return {
    async goto(url) {
      await send('POST', `${session}/url`, { url });
      // Under load, the driver may answer before the page's scripts have run.
      const isLoaded = `location.href === ${JSON.stringify(url)} && document.readyState === 'complete'`;
      while (!(await evaluate(isLoaded))) await delay(20);
    },
    evaluate,
    async close() {
      // A browser that hangs does not answer, and ends with its group.
      await Promise.race([send('DELETE', session).catch(() => {}), delay(5000, undefined, { ref: false })]);
      process.off('exit', stop).off('SIGINT', interrupt);
      stop();
    },
  };
}
