import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Refusal } from '../../server/src/features/rename/refusal';
import { planRename, renamableAt } from '../../server/src/features/rename/rename';
import { loadCases, Project } from '../support/project';
import { assertHarmless } from './navigation-support';
import { generatedKinds, generatedModels } from './rename-models';

const newNames = fc.constantFrom('fresh', 'aNewName', 'z9');

async function renameOne(files, pick, newName) {
  const project = await Project.of(files);
  const { engine } = project.analysis;
  const attributes = engine.model.allEntities().flatMap(({ own }) => own);
  const { name, mapping } = attributes[pick % attributes.length];
  const subject = renamableAt(engine, mapping.nameSite.file, mapping.nameSite.start);
  assert.ok(subject, `${name} cannot be renamed from where it is declared`);
  const after = await assertHarmless(project, planRename(project.analysis, subject, newName).all);
  assert.ok(after.analysis.engine.model.allEntities().some(({ own }) => own.some((attribute) => attribute.name === newName)));
}

describe('A rename keeps the schema and brings no finding', () => {
  for (const kind of generatedKinds) {
    it(`in generated ${kind} models, and is never refused there`, () =>
      fc.assert(fc.asyncProperty(generatedModels(kind), fc.nat(), newNames, renameOne), { seed: 11, numRuns: 40 }));
  }

  it('in the valid cases, where it is seldom refused', async () => {
    const valid = loadCases().filter(({ verdict }) => verdict === 'valid');
    const numRuns = 100;
    let refused = 0;
    await fc.assert(fc.asyncProperty(fc.constantFrom(...valid), fc.nat(), newNames, ({ files }, pick, newName) =>
      renameOne(files, pick, newName).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        refused++;
      }),
    ), { seed: 11, numRuns });
    assert.ok(refused < numRuns / 20, `${refused} were refused`);
  });
});
