import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.resolve(__dirname, '../..');
export const results = path.join(root, 'test-results/editor');

const settings = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'files.refactoring.autoSave': false,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  // While a project loads, the syntax server would answer a rename from the open files alone.
  'typescript.tsserver.useSyntaxServer': 'never',
  'window.dialogStyle': 'custom',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Fresh settings and a copy of a project, in a temporary folder. */
export class Sandbox {
  readonly state = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'entitylint-editor-')));
  readonly workspace = path.join(this.state, 'bookshop');
  readonly userData = path.join(this.state, 'data');

  constructor(project = path.join(root, 'examples')) {
    cpSync(project, this.workspace, { recursive: true });
    // Above the workspace, as in the checkout, so that the editor's TypeScript finds TypeORM.
    symlinkSync(path.join(root, 'node_modules'), path.join(this.state, 'node_modules'), 'junction');
    mkdirSync(path.join(this.userData, 'User'), { recursive: true });
    writeFileSync(path.join(this.userData, 'User/settings.json'), JSON.stringify(settings));
  }

  /** Keeps the editor's logs, the language server's among them. */
  remove(logName: string) {
    mkdirSync(path.join(this.userData, 'logs'), { recursive: true });
    rmSync(path.join(results, logName), { recursive: true, force: true });
    cpSync(path.join(this.userData, 'logs'), path.join(results, logName), { recursive: true });
    rmSync(this.state, { recursive: true, force: true, maxRetries: 10 });
  }
}
