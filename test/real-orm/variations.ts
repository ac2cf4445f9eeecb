import assert from 'node:assert/strict';
import { assertFindings, assertFixesWork } from '../support/fixtures';
import { startUpError } from './boot';

const keys = { typeorm: '@PrimaryGeneratedColumn()', 'mikro-orm': '@PrimaryKey()' };

/** `entity A { id; }` is short for an exported entity class with a generated key. */
function expand(dialect, sources) {
  const files = typeof sources === 'string' ? { 'model.ts': sources } : sources;
  const inFull = (text) =>
    text.replace(/\bentity (?=[A-Z])/g, '@Entity() export class ').replace(/(?<=\{ )id;/g, `${keys[dialect]} id!: number;`);
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, inFull(text)]));
}

/** One test for each `[title, sources, ...findings]`: the findings are these, and all their fixes work. */
export function itFinds(dialect, topic, variations, sharedFiles = {}, judge?) {
  describe(topic, () => {
    for (const [title, sources, ...expected] of variations) {
      it(`${expected.length > 0 ? 'reports' : 'accepts'}: ${title}`, async () => {
        const project = await assertFindings(dialect, { ...expand(dialect, sources), ...sharedFiles }, ...expected);
        await assertFixesWork(project);
        await judge?.(project);
      });
    }
  });
}

/** As `itFinds`, and the real ORM refuses what has an error and starts with what has no finding. */
export function itAgreesWithTheOrm(dialect, topic, variations) {
  itFinds(dialect, topic, variations, {}, async ({ alarms, files }) => {
    if (alarms.length === 0) assert.equal(await startUpError(dialect, files), undefined);
    else if (alarms.some(({ severity }) => severity === 'error')) assert.ok(await startUpError(dialect, files), 'the real ORM starts');
  });
}
