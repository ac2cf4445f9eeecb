import assert from 'node:assert/strict';
import { filesOf } from '../support/fixtures';
import { Project, root } from '../support/project';

export const cursor = '§';

/** A project from sources in which one `§` marks the cursor. */
export async function projectAt(kind, sources, configuration?) {
  const marked = filesOf(kind, sources);
  const name = Object.keys(marked).find((each) => marked[each].includes(cursor));
  assert.ok(name, 'no cursor');
  const project = await Project.of({ ...marked, [name]: marked[name].replace(cursor, '') }, configuration);
  return { project, engine: project.analysis.engine, file: `${root}/${name}`, offset: marked[name].indexOf(cursor) };
}

/** Every table with its columns and foreign keys, in database terms alone. */
export function schemaOf(project) {
  const { model } = project.analysis.engine;
  const column = ({ name, primary, nullable, references }) => `${name} ${primary} ${nullable} ${references?.name}`;
  return model.allEntities().flatMap((entity) => {
    const { table, others, remote } = model.layout(entity);
    return [...[table, ...others].map(({ name, columns }) => [name, columns]), ...remote.map(({ target, columns }) => [`in ${target.name}`, columns])]
      .map(([name, columns]) => `${entity.name}: ${name} (${columns.map(column).sort().join(', ')})`);
  }).sort();
}

/** The project after the edits, read afresh. It has to parse, and to have the same schema and no new error or warning. */
export async function assertHarmless(project, edits, configuration?) {
  const after = await Project.of(project.edited(edits), configuration);
  const changed = Object.keys(after.files).filter((name) => after.files[name] !== project.files[name]);
  const story = [...after.describe(), ...changed.map((name) => after.files[name])].join('\n');
  assert.deepEqual(schemaOf(after), schemaOf(project), `the schema changes\n${story}`);
  const count = ({ alarms }, rule) => alarms.filter((finding) => finding.rule === rule).length;
  for (const { rule } of after.alarms) assert.ok(count(after, rule) <= count(project, rule), `a new ${rule} comes\n${story}`);
  for (const name of changed) assert.deepEqual(after.analysis.engine.symbols.sources.code(`${root}/${name}`)?.damage ?? [], [], `it no longer parses\n${story}`);
  return after;
}

export function ormXml(content) {
  return `<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">${content}</entity-mappings>`;
}

export function hbmXml(content) {
  return `<hibernate-mapping default-access="field">${content}</hibernate-mapping>`;
}
