import type { Finding } from '../../analysis/finding';
import { applyTextEdits } from '../../syntax/editing/apply';
import type { Edit, TextEdit } from '../../syntax/edits';
import { withTexts, type Engine, type Project } from '../navigation/project';

export function render(project: Project, edits: readonly Edit[]): TextEdit[] | undefined {
  return edits.length === 0 ? [] : project.textEdits({ title: '', safe: false, edits });
}

/** Looks at the whole model as it would be after the edits. */
export function tryOut<T>(engine: Engine, edits: readonly TextEdit[], look: () => T): T {
  const edited = (file: string): string =>
    applyTextEdits(
      engine.symbols.sources.text(file) ?? '',
      edits.filter((edit) => edit.file === file),
    );
  const texts = new Map([...new Set(edits.map(({ file }) => file))].map((file) => [file, edited(file)]));
  try {
    return withTexts(engine, texts, () => {
      engine.work(false);
      return look();
    });
  } finally {
    engine.work(true);
  }
}

/** Every error in the workspace, by rule. */
export function errorsByRule(engine: Engine): Map<string, Finding[]> {
  engine.work(true);
  const errors = new Map<string, Finding[]>();
  for (const { findings } of engine.results.byFile.values()) {
    for (const finding of findings)
      if (finding.severity === 'error') errors.set(finding.rule, [...(errors.get(finding.rule) ?? []), finding]);
  }
  return errors;
}
