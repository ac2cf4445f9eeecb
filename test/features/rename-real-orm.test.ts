import assert from 'node:assert/strict';
import fc from 'fast-check';
import { planRename } from '../../server/src/features/rename/rename';
import { bootMikroOrm, bootTypeorm } from '../real-orm/boot';
import { Project } from '../support/project';
import { generatedModels } from './rename-models';

const everyDefinition = 'select sql from sqlite_master order by name';

/** The words of each statement that the real ORM ran, in order of the alphabet, as it may move a column that gets a name. */
async function realSchema(kind, files) {
  const orm = await (kind === 'typeorm' ? bootTypeorm(files) : bootMikroOrm(files));
  const rows = await ('query' in orm ? orm.query(everyDefinition) : orm.em.execute(everyDefinition));
  await ('query' in orm ? orm.destroy() : orm.close());
  return rows.map(({ sql }) => sql?.match(/\w+/g).sort().join(' '));
}

async function withEveryAttributeRenamed(files) {
  const project = await Project.of(files);
  const attributes = () => project.analysis.engine.model.allEntities().flatMap(({ own }) => own);
  for (let count = 0; ; count++) {
    const mapping = attributes().find(({ name }) => !name.startsWith('fresh'))?.mapping;
    if (!mapping) return project.files;
    await project.change(project.edited(planRename(project.analysis, { mapping, origin: mapping.nameSite, onMember: true }, `fresh${count}`).all));
  }
}

describe('After every attribute has been renamed', () => {
  for (const kind of ['typeorm', 'mikro-orm']) {
    it(`the real ${kind} builds the same schema`, () =>
      fc.assert(fc.asyncProperty(generatedModels(kind), async (files) => {
        const renamed = await withEveryAttributeRenamed(files);
        assert.deepEqual(await realSchema(kind, renamed), await realSchema(kind, files), Object.values(renamed).join('\n'));
      }), { seed: 3, numRuns: 5, endOnFailure: true }));
  }
});
