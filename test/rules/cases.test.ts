import assert from 'node:assert/strict';
import { assertFixesWork } from '../support/fixtures';
import { loadCases, Project } from '../support/project';

/** The rule for each kind of fault whose name is not a rule's id. */
const ruleOfFault = {
  'both-sides-inverse': 'mapped-by-both-sides',
  'child-without-table-inheritance': 'missing-discriminator',
  'column-and-relation': 'conflicting-annotations',
  'column-type-not-inferred': 'uninferable-column-type',
  'composite-join-incomplete': 'join-column-count',
  'conflicting-decorators': 'conflicting-annotations',
  'duplicate-column': 'repeated-column',
  'duplicate-discriminator-value': 'duplicate-discriminator',
  'duplicate-join-column': 'repeated-column',
  'duplicate-join-table': 'duplicate-table',
  'entity-as-scalar': 'missing-association',
  'inverse-not-a-relation': /^mapped-by-(?:unknown|not-association)$/,
  'inverse-pair-mismatch': 'inverse-mismatch',
  'inverse-wrong-target': 'mapped-by-wrong-type',
  'join-column-both-sides': 'both-sides-owning',
  'join-table-both-sides': 'both-sides-owning',
  'join-without-relation': 'missing-association',
  'lazy-type-mismatch': 'wrapper-mismatch',
  'missing-primary-key': 'missing-id',
  'multiple-version-properties': 'multiple-versions',
  'ref-option-mismatch': 'wrapper-mismatch',
  'relation-kind-mismatch': 'inverse-kind-mismatch',
  'relation-type-mismatch': 'target-type-mismatch',
  'repeated-collection-column': 'repeated-column',
  'to-many-not-a-collection': 'to-many-not-collection',
  'unknown-index-property': 'unknown-index-column',
  'unknown-inverse-property': 'mapped-by-unknown',
  'unlinked-relation-sides': 'missing-mapped-by',
};

describe('cases that the real ORMs have judged', () => {
  for (const { title, files, verdict, fault, at } of loadCases()) {
    it(`${title}: ${fault ?? 'valid'}`, async () => {
      const project = await Project.of(files);
      const { alarms } = project;
      if (verdict === 'valid') {
        assert.deepEqual(project.describe(alarms), []);
        assert.ok(project.analysis.summary().entities > 0);
        return;
      }
      assert.equal(alarms.length, 1, `one mistake is one finding:\n${project.describe().join('\n')}`);
      const [{ rule, site }] = alarms;
      const wanted = ruleOfFault[fault] ?? fault;
      assert.match(rule, typeof wanted === 'string' ? new RegExp(`^${wanted}$`) : wanted);
      const line = project.lineOf(site);
      assert.ok(at.some(({ file, lines }) => file === project.nameOf(site) && lines[0] <= line && line <= lines[1]), project.describe().join('\n'));
      await assertFixesWork(project);
    });
  }

  it('gives a Java case and its TypeScript twin the same rules', async () => {
    const java = loadCases('jpa-java', 'orm-xml', 'hbm-xml');
    const rulesOf = async ({ files }) => (await Project.of(files)).alarms.map(({ rule }) => rule);
    for (const twin of loadCases('jpa-ts', 'xml-ts')) assert.deepEqual(await rulesOf(twin), await rulesOf(java.find(({ name }) => name === twin.name)), twin.title);
  });
});
