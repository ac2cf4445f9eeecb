import assert from 'node:assert/strict';
import { completionAt } from '../../server/src/features/completion/completion';
import { impliedNames } from '../../server/src/features/hints/implied-names';
import { otherEndsIn } from '../../server/src/features/hints/other-ends';
import { hoverAt } from '../../server/src/features/hover/hover';
import { markdown, render } from '../../server/src/features/hover/markup';
import { definitionAt, entitySymbols, referencesAt } from '../../server/src/features/navigation/navigation';
import { addInverseAt } from '../../server/src/features/refactoring/inverse';
import { Refusal } from '../../server/src/features/rename/refusal';
import { planRename, renamableAt } from '../../server/src/features/rename/rename';
import { buildSchema } from '../../server/src/features/schema/build';
import { drawEntities } from '../../server/src/features/schema/diagram';
import { formatMermaid } from '../../server/src/features/schema/mermaid';
import { databases } from '../../server/src/features/schema/sql/databases';
import { formatSql } from '../../server/src/features/schema/sql/script';
import { root } from '../support/project';
import { findingsOf } from './support';

/** Each gives the sites in its answer. */
const requestsAtOffsets = {
  hover({ engine }, file, offset) {
    const found = hoverAt(engine, file, offset);
    if (found) render(found, markdown((site) => site.file));
    return [found?.mention.site];
  },
  completion: ({ engine }, file, offset) => [completionAt(engine, file, offset)?.site],
  definition({ engine }, file, offset) {
    const found = definitionAt(engine, file, offset);
    return [found?.origin, found?.target];
  },
  references: ({ engine }, file, offset) => referencesAt(engine, file, offset, true),
  inverse: (analysis, file, offset) => addInverseAt(analysis, file, offset)?.edits() ?? [],
  rename(analysis, file, offset) {
    const subject = renamableAt(analysis.engine, file, offset);
    return subject ? planRename(analysis, subject, 'renamed').all : [];
  },
};

function assertInText(analysis, sites) {
  for (const { file, start, end } of sites.filter(Boolean)) {
    assert.ok(start >= 0 && start <= end && end <= analysis.text(file).length, `${start}-${end} lies outside ${file}`);
  }
}

export function askAt(analysis, name, offset) {
  const file = `${root}/${name}`;
  for (const [title, request] of Object.entries(requestsAtOffsets)) {
    try {
      analysis.engine.settleFor(file);
      assertInText(analysis, request(analysis, file, offset));
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw new Error(`${title} fails in ${name} before ${JSON.stringify(analysis.text(file).slice(offset, offset + 30))}`, { cause });
    }
  }
}

/** Asks for the hints of a file, and at about `count` of its words and strings. */
export function askAcross(analysis, name, count) {
  const file = `${root}/${name}`;
  analysis.engine.settleFor(file);
  assertInText(analysis, impliedNames(analysis.engine, file).map(({ offset }) => ({ file, start: offset, end: offset })));
  assertInText(analysis, otherEndsIn(analysis.engine, file).flatMap(({ site, target }) => [site, target]));
  const offsets = Array.from(analysis.text(file).matchAll(/(?<=['"@<])\w|\w(?=\w*(?:;|!?:))(?<!\w\w)|$/g), ({ index }) => index);
  const stride = Math.ceil(offsets.length / count);
  for (let index = offsets.length - 1; index >= 0; index -= stride) askAt(analysis, name, offsets[index]);
}

/** Findings with their fixes, unknown facts, symbols, the diagram, and the schema in each format. */
export function askAboutWorkspace(analysis) {
  const { engine } = analysis;
  analysis.work();
  for (const finding of findingsOf(analysis)) {
    assertInText(analysis, [finding, ...finding.related].map(({ site }) => site));
    assertInText(analysis, [...finding.fixes, analysis.ignoreFix(finding)].flatMap((fix) => analysis.textEdits(fix) ?? []));
  }
  const entities = engine.model.allEntities();
  const { cards, lines } = drawEntities(engine.model, entities, (file) => analysis.findings(file));
  assertInText(analysis, [...analysis.summary().unknown, ...entitySymbols(engine, '', () => true), ...cards, ...lines].map(({ site }) => site));
  const schema = buildSchema(engine, entities);
  formatMermaid(schema);
  for (const database of Object.values(databases)) formatSql(schema, database);
}
