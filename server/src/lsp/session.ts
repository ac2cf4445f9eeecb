import { isDeepStrictEqual } from 'node:util';
import type { CancellationToken, ClientCapabilities, Connection, Event, InitializeParams } from 'vscode-languageserver';
import { DidChangeWorkspaceFoldersNotification, Emitter } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { Analysis } from '../analysis/analysis';
import { rules } from '../rules';
import { realPath } from '../workspace/disk';
import { childOf, isWithin, pathBelow } from '../workspace/paths';
import type { Target } from '../workspace/targets';
import { Workspace } from '../workspace/workspace';
import type { Context } from './context';
import { Converter } from './converter';
import { DiskEvents } from './disk-events';
import { Documents } from './documents';
import { editorTargets } from './editor-targets';
import type { EditorSettings, InitializationOptions } from './protocol';
import { Publisher } from './publisher';
import { ScanProgress } from './scan-progress';
import { Scheduler } from './scheduler';
import { Uris } from './uris';

/** Wires one client to the workspace and the analysis. */
export class Session implements Context {
  readonly analysis: Analysis;
  readonly convert: Converter;
  readonly clientCapabilities: ClientCapabilities;
  readonly clientCommands: boolean;
  readonly onSettingsChanged: Event<void>;
  readonly onSettled: Event<void>;
  readonly onUnsettled: Event<void>;
  settings: EditorSettings;

  private readonly settingsEvents = new Emitter<void>();
  private readonly uris = new Uris();
  private readonly workspace: Workspace;
  private readonly documents: Documents;
  private readonly scheduler: Scheduler;
  private readonly disk: DiskEvents;
  /** The workspace folders, each with its real path. */
  private readonly folders = new Map<string, string>();
  private targets: readonly Target[] | undefined;
  private clientWatches: boolean;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    const options = params.initializationOptions as InitializationOptions | null | undefined;
    this.clientCapabilities = params.capabilities;
    this.clientCommands = options?.clientCommands === true;
    this.clientWatches = params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    this.settings = options?.settings ?? {};
    for (const uri of initialFolders(params)) this.addFolder(uri);

    const log = (message: string): void => connection.console.error(message);
    const analysis = (this.analysis = new Analysis({ incremental: true, log }));
    const workspace = (this.workspace = new Workspace(analysis, {
      ruleIds: rules.map(({ id }) => id),
      log,
      visit: (folder, real) => {
        if (!this.isWatchedByClient(folder, real)) this.disk.watcher.add(folder);
      },
      discovered: (folders) => {
        this.disk.watcher.keepOnly((folder) => folders.has(folder));
        publisher.reviewAll();
      },
    }));
    const documents = (this.documents = new Documents(workspace, this.uris));
    this.convert = new Converter(analysis, documents, this.uris, params.capabilities);
    const publisher = new Publisher(connection, analysis, workspace, documents, this.convert);
    this.scheduler = new Scheduler({ analysis, workspace, documents, publisher, progress: new ScanProgress(connection), log });
    this.disk = new DiskEvents(connection, this.uris, {
      log,
      matters: (path, change) => workspace.isAffectedBy(path, change),
      changed: (changes) => {
        for (const [path, change] of changes) workspace.notice(path, change);
        this.scheduler.wake();
      },
    });
    this.onSettingsChanged = this.settingsEvents.event;
    this.onSettled = this.scheduler.settledEvents.event;
    this.onUnsettled = this.scheduler.unsettledEvents.event;
    this.listen();
  }

  start(): void {
    this.updateTargets();
    if (!this.clientWatches) return;
    void this.disk.askClientToWatch().then((hasAgreed) => {
      if (hasAgreed) return;
      this.clientWatches = false;
      this.targets = undefined;
      this.updateTargets();
    });
  }

  stop(): void {
    this.scheduler.stop();
    this.disk.stop();
  }

  reports(path: string): boolean {
    return this.workspace.reports(path);
  }

  ready(token: CancellationToken): Promise<void> {
    return this.scheduler.until('ready', token);
  }

  settled(token: CancellationToken): Promise<void> {
    this.disk.flush();
    return this.scheduler.until('settled', token);
  }

  private listen(): void {
    this.documents.listen(this.connection, (change) => {
      if (change !== 'edited') this.updateTargets();
      this.scheduler.wake();
    });
    this.connection.onDidChangeConfiguration((params) => {
      const settings = (params.settings as { entitylint?: EditorSettings } | null | undefined)?.entitylint;
      if (!settings) return;
      this.settings = settings;
      this.settingsEvents.fire();
    });
    // The library's own event exists only for clients that announce workspace folders.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      for (const { uri } of event.removed) this.folders.delete(this.uris.toPath(uri) ?? '');
      for (const { uri } of event.added) this.addFolder(uri);
      this.updateTargets();
    });
  }

  private addFolder(uri: string): void {
    const path = this.uris.toPath(uri);
    if (path === undefined) return;
    this.folders.set(path, realPath(path));
    this.uris.rememberFolder(path, uri);
  }

  private updateTargets(): void {
    const targets = editorTargets([...this.folders.keys()], this.documents.paths());
    if (isDeepStrictEqual(targets, this.targets)) return;
    this.targets = targets;
    this.workspace.setTargets(targets);
    this.scheduler.scan();
  }

  /** A client watches its workspace folders, but not what lies above them or behind a link. */
  private isWatchedByClient(path: string, real: string): boolean {
    const holdsDirectly = ([folder, realFolder]: [string, string]): boolean =>
      path === folder || (isWithin(path, folder) && real === childOf(realFolder, pathBelow(folder, path)));
    return this.clientWatches && [...this.folders].some(holdsDirectly);
  }
}

function initialFolders({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  const root = rootUri ?? (rootPath ? URI.file(rootPath).toString() : undefined);
  return root ? [root] : [];
}
