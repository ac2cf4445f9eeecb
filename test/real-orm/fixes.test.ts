import assert from 'node:assert/strict';
import { rules } from '../../server/src/rules/index';
import { exampleSource } from '../../server/src/rules/page';
import { filesOf } from '../support/fixtures';
import { loadCases, Project } from '../support/project';
import { startUpError } from './boot';

/** SQLite has no `enum` type, and TypeORM's stand-in for it is checked in the same way but for its values. */
function forSqlite(files) {
  return Object.fromEntries(
    Object.entries<string>(files).map(([name, text]) => [name, text.replace(/(?<=type: ['"])enum(?=['"].*enum:)/, 'simple-enum')]),
  );
}

describe('fixes, judged by the real ORMs', () => {
  for (const { title, dialect, files } of loadCases('typeorm', 'mikro-orm').filter(({ verdict }) => verdict === 'rejected')) {
    it(`${title} is refused, and starts after the preferred fixes`, async () => {
      assert.ok(await startUpError(dialect, files), 'it starts as it is');
      const project = await (await Project.of(files)).fixAll();
      assert.deepEqual(project.describe(project.alarms), []);
      assert.equal(await startUpError(dialect, forSqlite(project.files)), undefined);
    });
  }
});

describe('rule pages, judged by the real ORMs', () => {
  /** Their examples need PostgreSQL or MikroORM 7. */
  const elsewhere = new Set(['enum-without-values', 'incompatible-targets', 'mixed-inheritance', 'unsupported-by-driver']);
  for (const {
    id,
    example: { kind, source },
    prevents = [],
  } of rules) {
    if ((kind !== 'typeorm' && kind !== 'mikro-orm') || elsewhere.has(id)) continue;
    it(`${id}: the good example starts, and the page quotes what the bad one throws`, async () => {
      const version = (which) =>
        filesOf(kind, exampleSource(source, which).replace(/\b(?=(?:abstract )?class [A-Z])(?<!abstract )/g, 'export '));
      assert.equal(await startUpError(kind, version('good')), undefined);
      const error = await startUpError(kind, version('bad'));
      const isError = (await Project.of(version('bad'))).alarms.some(({ severity }) => severity === 'error');
      if (isError) assert.ok(error, 'an error is reported, but it starts');
      if (error)
        assert.ok(
          prevents.some((quoted) => error.includes(quoted)),
          error,
        );
    });
  }
});
