import { relative, sep } from 'node:path';
import { Analysis } from '../analysis/analysis';
import { fileKind } from '../analysis/file-kinds';
import type { Finding } from '../analysis/finding';
import { rules } from '../rules';
import { entryKind } from '../workspace/disk';
import { normalizePath } from '../workspace/paths';
import { projectTarget, type Target } from '../workspace/targets';
import { tuneFor } from '../workspace/v8-tuning';
import { Workspace } from '../workspace/workspace';
import { UsageError } from './command';
import { warn } from './terminal';

export interface Project {
  readonly analysis: Analysis;
  readonly workspace: Workspace;
}

const manyFiles = 6000;

/** Reads and analyses the paths of a command line. Only an `incremental` project may be changed afterwards. */
export async function loadProject(paths: readonly string[], { incremental }: { readonly incremental: boolean }): Promise<Project> {
  tuneFor('short-run');
  const targets = (paths.length > 0 ? paths : ['.']).map(targetFor);
  const log = (message: string): void => message.split('\n').forEach(warn);
  const analysis = new Analysis({ incremental, log });
  const workspace = new Workspace(analysis, { ruleIds: rules.map(({ id }) => id), log: warn });
  workspace.setTargets(targets);
  workspace.load();
  const problems = [...workspace.configurationProblems()].flatMap(([path, ofFile]) =>
    ofFile.map(({ range: { start }, message }) => `${displayPath(path)}:${start.line + 1}:${start.character + 1}: ${message}`),
  );
  if (problems.length > 0) throw new UsageError(...problems);
  if (workspace.progress.total > manyFiles) tuneFor('large-model');
  const project = { analysis, workspace };
  await analyse(project);
  return project;
}

export async function analyse({ analysis, workspace }: Project): Promise<void> {
  workspace.load();
  await analysis.prepare();
  analysis.work();
}

/** In order of file and position. */
export function reportedFindings({ analysis, workspace }: Project): Finding[] {
  const files = analysis.filesWithFindings().filter((path) => workspace.reports(path));
  return files.sort().flatMap((path) => analysis.findings(path));
}

export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, '/');
}

function targetFor(argument: string): Target {
  const path = normalizePath(argument);
  const kind = argument === '' ? undefined : entryKind(path);
  if (!kind) throw new UsageError(`No such file or folder: "${argument}".`);
  if (kind === 'file' && !fileKind(path)) warn(`Skipped ${argument}: only TypeScript, Java and XML files hold mappings.`);
  return projectTarget(path);
}
