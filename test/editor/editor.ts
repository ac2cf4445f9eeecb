import type { Page } from 'playwright-core';
import type { Sandbox } from './sandbox';

export interface Window {
  readonly page: Page;
  close(): Promise<void>;
}

/** A real VS Code, be it the desktop application or code-server. */
export interface Editor {
  /** Loads the extension from the checkout and calls the `run` that `testsPath` exports, inside the extension host. */
  runInExtensionHost(sandbox: Sandbox, testsPath: string): Promise<void>;
  /** Installs the package and opens the sandbox's workspace, as a user would. */
  openWith(sandbox: Sandbox, vsix: string): Promise<Window>;
}

export const viewport = { width: 1280, height: 800 };
