import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';
import { columnsOf } from './support';

const base = (packageName, key) => `package ${packageName}; @MappedSuperclass public class Base { @Id Long ${key}; }`;

const library = {
  'lib/Base.java': base('lib', 'inLib'),
  'other/Base.java': base('other', 'inOther'),
  'lib/Names.java': `package lib; public class Names {
    public static final String PREFIX = "a_"; public static final String KEY = PREFIX + "key"; public interface Inner { String DEEP = "deep"; }
    @Embeddable public static class Part { String inPart; } }`,
};

async function columns(source, more = {}) {
  return columnsOf(await projectOf('java', { ...library, ...more, 'app/Probe.java': `package app; ${source}` }), 'Probe');
}

describe('Java names', () => {
  const subclass = '@Entity class Probe extends Base {}';
  const sibling = { 'app/Base.java': base('app', 'inApp') };

  it('follows a wildcard import', async () => assert.deepEqual(await columns(`import lib.*; ${subclass}`), ['inLib']));
  it('prefers the own package to a wildcard', async () => assert.deepEqual(await columns(`import lib.*; ${subclass}`, sibling), ['inApp']));
  it('prefers a single import to the own package', async () => assert.deepEqual(await columns(`import other.Base; ${subclass}`, sibling), ['inOther']));
  it('follows a qualified name', async () => assert.deepEqual(await columns('@Entity class Probe extends lib.Base {}', sibling), ['inLib']));
  it('takes nothing from a package that is not imported', async () => assert.deepEqual(await columns(subclass), []));

  it('prefers main sources to a test class of the same name', async () => {
    const files = { 'src/main/java/app/Probe.java': `package app; ${subclass}`, 'src/test/java/app/Base.java': base('app', 'inTest') };
    assert.deepEqual(columnsOf(await projectOf('java', { ...files, 'core/src/main/java/app/Base.java': base('app', 'inMain') }), 'Probe'), ['inMain']);
  });

  const nested = [
    ['import lib.Names;', 'Names.Part', ''],
    ['import lib.Names.Part;', 'Part', ''],
    ['import lib.Names.*;', 'Part', ''],
    ['import static lib.Names.Part;', 'Part', ''],
    ['', 'Part', 'extends lib.Names'],
  ];
  for (const [imports, type, heritage] of nested) {
    it(`finds the nested class ${type} with ${imports || heritage}`, async () => {
      assert.deepEqual(await columns(`${imports} @Entity class Probe ${heritage} { @Id Long id; @Embedded ${type} part; }`), ['id', 'inPart']);
    });
  }

  const constants = [
    ['import static lib.Names.KEY;', 'KEY', 'a_key'],
    ['import static lib.Names.*;', 'PREFIX + OWN + 1', 'a_own1'],
    ['import lib.*;', 'Names.Inner.DEEP', 'deep'],
    ['', 'lib.Names.KEY', 'a_key'],
    ['import static org.library.Names.*;', 'KEY', '?'],
  ];
  for (const [imports, expression, value] of constants) {
    it(`works out ${expression} as ${value}`, async () => {
      assert.deepEqual(await columns(`${imports} @Entity class Probe { static final String OWN = "own"; @Id @Column(name = ${expression}) Long id; }`), [value]);
    });
  }

  it('inherits the constants of an interface', async () => {
    assert.deepEqual(await columns('@Entity class Probe implements lib.Names.Inner { @Id @Column(name = DEEP) Long id; }'), ['deep']);
  });

  it("does not take another library's @Entity for JPA's", async () => {
    assert.equal((await projectOf('java', 'import dev.morphia.annotations.Entity; @Entity class Probe {}')).analysis.summary().entities, 0);
  });
});
