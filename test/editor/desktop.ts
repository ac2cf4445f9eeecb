import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath, runTests, TestRunFailedError } from '@vscode/test-electron';
import { _electron } from 'playwright-core';
import { type Editor, viewport } from './editor';
import { root, type Sandbox } from './sandbox';

const profile = (sandbox: Sandbox) => [`--user-data-dir=${sandbox.userData}`, `--extensions-dir=${path.join(sandbox.state, 'extensions')}`];

/** The desktop application, downloaded into .vscode-test. */
export async function desktop(): Promise<Editor> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) throw new Error('there is no display');
  const executablePath = await downloadAndUnzipVSCode({ cachePath: path.join(root, '.vscode-test') });
  return {
    async runInExtensionHost(sandbox, extensionTestsPath) {
      const launchArgs = [sandbox.workspace, ...profile(sandbox)];
      await runTests({ vscodeExecutablePath: executablePath, extensionDevelopmentPath: root, extensionTestsPath, launchArgs }).catch(error => {
        // The suite's own report tells which tests failed.
        if (!(error instanceof TestRunFailedError)) throw error;
      });
    },
    async openWith(sandbox, vsix) {
      const cli = resolveCliPathFromVSCodeExecutablePath(executablePath);
      const args = [...profile(sandbox), '--install-extension', vsix];
      if (process.platform === 'win32') execFileSync(`"${cli}"`, args.map(arg => `"${arg}"`), { shell: true });
      else execFileSync(cli, args);
      const quiet = ['--no-sandbox', '--disable-updates', '--disable-workspace-trust', '--skip-welcome', '--skip-release-notes'];
      const application = await _electron.launch({ executablePath, args: [...quiet, ...profile(sandbox), sandbox.workspace] });
      const page = await application.firstWindow();
      await page.setViewportSize(viewport);
      // Closing the window would stop to ask about unsaved files.
      return { page, close: () => application.evaluate(({ app }) => app.exit()).catch(() => {}) };
    },
  };
}
