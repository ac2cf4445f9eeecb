import { execFileSync, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { type Editor, viewport } from './editor';
import { root, type Sandbox } from './sandbox';

const folder = process.env.ENTITYLINT_EDITOR_DIR ?? path.join(os.homedir(), '.cache/entitylint/editor');
const launcher = path.join(folder, 'bin/code-server');

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap(name => folders.map(each => path.join(each, name)));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error('code-server is driven through Chromium. Install it, or name its executable in CHROMIUM.');
  return found;
}

/** The server has no password, so it listens on loopback only and ends with this process at the latest. */
function startServer(environment: NodeJS.ProcessEnv) {
  const server = spawn(launcher, [], { env: environment, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const interrupt = () => process.exit(130);
  const stop = () => {
    process.off('exit', stop).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid!, 'SIGKILL');
  };
  process.on('exit', stop).on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const host = new Promise<string>((resolve, reject) => {
    let output = '';
    server.stdout.on('data', data => {
      const address = /listening on http:\/\/([\d.:]+)\//.exec((output += data));
      if (address) resolve(address[1]!);
    });
    server.once('exit', code => reject(new Error(`code-server exited with ${code}:\n${output}`)));
  });
  return { host, stop };
}

async function start(sandbox: Sandbox, environment: NodeJS.ProcessEnv) {
  const executablePath = findChromium();
  const server = startServer({ ...process.env, EDITOR_STATE: sandbox.state, ...environment });
  const host = await server.host;
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport, locale: 'en-US' });
  return {
    page,
    async load(paths: Record<string, string> = {}) {
      const payload = JSON.stringify(Object.entries(paths).map(([key, file]) => [key, `vscode-remote://${host}${file}`]));
      await page.goto(`http://${host}/?${new URLSearchParams({ folder: sandbox.workspace, payload })}`, { timeout: 180_000 });
    },
    close: () => browser.close().finally(server.stop),
  };
}

/** VS Code's workbench and extension host from npm, shown in Chromium. Installed once, outside the checkout. */
export function codeServer(): Editor {
  execFileSync(path.join(__dirname, 'install-editor.sh'), [folder], { stdio: 'inherit' });
  return {
    async runInExtensionHost(sandbox, testsPath) {
      // Without this option the workbench ignores the two paths below.
      const { page, load, close } = await start(sandbox, { VSCODE_OPTIONS: 'enable-smoke-test-driver' });
      try {
        let finish = () => {};
        const finished = new Promise<void>(resolve => (finish = resolve));
        page.on('close', finish).on('crash', finish);
        await page.exposeFunction('codeAutomationExit', finish);
        await page.exposeFunction('codeAutomationLog', () => {});
        await load({ extensionDevelopmentPath: root, extensionTestsPath: testsPath });
        await finished;
      } finally {
        await close();
      }
    },
    async openWith(sandbox, vsix) {
      execFileSync(launcher, ['--install-extension', vsix], { env: { ...process.env, EDITOR_STATE: sandbox.state } });
      const window = await start(sandbox, {});
      await window.load();
      return window;
    },
  };
}
