import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';

/** The column names of the one entity called `name`, with `?` for one that is unknown. */
export function columnsOf({ analysis }, name) {
  const { model } = analysis.engine;
  const entities = model.allEntities().filter((entity) => entity.name === name);
  assert.equal(entities.length, 1, `there should be one entity ${name}`);
  return model.layout(entities[0]).table.columns.map((column) => column.name ?? '?');
}

/** What an expression comes to as the name of a TypeORM column. */
export async function columnNamed(expression, preamble, files = {}) {
  const source = `${preamble}\n@Entity() export class Probe { @PrimaryColumn({ name: ${expression} }) id!: number; }`;
  return columnsOf(await projectOf('typeorm', { ...files, 'src/probe.ts': source }), 'Probe')[0];
}
