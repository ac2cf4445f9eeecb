import type { AnalysisApi } from '../analysis/api';
import { type ConfigurationProblem, configurationName, parseConfiguration, unusableConfiguration } from './configuration-file';
import { exclusionBy } from './exclusion';
import { childOf, parentOf, pathBelow } from './paths';
import type { Content } from './read';

export interface LoadedConfiguration {
  readonly path: string;
  readonly problems: readonly ConfigurationProblem[];
  readonly excludes: (path: string) => boolean;
  readonly source: string;
}

/** Finds the `entitylint.json` for each folder and keeps the analysis told. */
export class Configurations {
  private readonly loaded = new Map<string, LoadedConfiguration>();
  private readonly nearest = new Map<string, LoadedConfiguration | undefined>();

  constructor(
    private readonly analysis: Pick<AnalysisApi, 'setConfiguration'>,
    private readonly ruleIds: readonly string[],
    private readonly read: (path: string) => Content | undefined,
  ) {}

  forFolder(folder: string): LoadedConfiguration | undefined {
    if (!this.nearest.has(folder)) {
      const parent = parentOf(folder);
      this.nearest.set(folder, this.load(folder) ?? (parent === folder ? undefined : this.forFolder(parent)));
    }
    return this.nearest.get(folder);
  }

  /** Reads the known files again, and looks for new ones at the next `forFolder`. */
  refresh(): void {
    this.nearest.clear();
    for (const folder of [...this.loaded.keys()]) this.load(folder);
  }

  private load(folder: string): LoadedConfiguration | undefined {
    const path = childOf(folder, configurationName);
    const content = this.read(path);
    if (!content) {
      if (this.loaded.delete(folder)) this.analysis.setConfiguration(folder, undefined);
      return undefined;
    }
    const source = content.text ?? content.refusal;
    if (this.loaded.get(folder)?.source !== source) {
      const file = content.text === undefined ? unusableConfiguration(source) : parseConfiguration(source, this.ruleIds);
      const isExcluded = exclusionBy(file.exclude);
      this.loaded.set(folder, { path, source, problems: file.problems, excludes: (other) => isExcluded(pathBelow(folder, other)) });
      this.analysis.setConfiguration(folder, file.configuration);
    }
    return this.loaded.get(folder);
  }
}
