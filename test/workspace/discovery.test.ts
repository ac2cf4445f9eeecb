import assert from 'node:assert/strict';
import { homedir, tmpdir } from 'node:os';
import { limits } from '../../server/src/syntax/limits';
import { normalizePath, upwardsFrom } from '../../server/src/workspace/paths';
import { projectTarget } from '../../server/src/workspace/targets';
import { Recorder } from './recorder';
import { TempFolder, type Tree } from './temp-folder';

const empty = (...names: string[]): Tree => Object.fromEntries(names.map((name) => [name, '']));
const scan = (tree: Tree, ...paths: string[]) => new Recorder(new TempFolder(tree), paths.length > 0 ? paths : undefined);

describe('finding files', () => {
  it('takes sources and settings, and passes over libraries and hidden folders', () => {
    const taken = ['A.java', 'app/é b.ts', 'orm.xml', 'tsconfig.json'];
    assert.deepEqual(scan(empty(...taken, 'a.md', 'a.js', '._A.java', 'node_modules/x/a.ts', '.idea/a.xml')).files, taken);
  });

  it('passes over build output, but not a package or module of that name', () => {
    const builds = ['pom.xml', 'g/build.gradle.kts', 'm/build.gradle', 'n/package.json'];
    const taken = [...builds, 'src/target/A.java', 'g/src/build/B.java', 'm/build/pom.xml', 'n/src/dist/a.ts'];
    const output = ['target/classes/orm.xml', 'g/build/orm.xml', 'n/dist/a.d.ts', 'n/dist/package.json'];
    assert.deepEqual(scan(empty(...taken, ...output)).files, taken.sort());
  });

  it('honours nested .gitignore files and their exceptions', () => {
    const tree = {
      ...empty('a.gen.ts', 'top.ts', 'gen/a.ts', 'sub/top.ts', 'sub/keep.gen.ts', 'sub/b.gen.ts', 'sub/own.ts', 'own.ts', 'x/gen/a.ts'),
      '.gitignore': '\ufeff*.gen.ts\r\n/top.ts\r\ngen/\r\n',
      'sub/.gitignore': '!keep.gen.ts\nown.ts',
      'x/.gitignore': '!gen/',
    };
    assert.deepEqual(scan(tree).files, ['own.ts', 'sub/keep.gen.ts', 'sub/top.ts', 'x/gen/a.ts']);
  });

  it('honours a .gitignore above the root only within its repository', () => {
    const tree = { '.gitignore': 'b.ts', ...empty('app/a.ts', 'app/b.ts') };
    assert.deepEqual(scan({ ...tree, '.git/HEAD': '' }, 'app').files, ['app/a.ts']);
    assert.deepEqual(scan(tree, 'app').files, ['app/a.ts', 'app/b.ts']);
  });

  it('takes an ignored file or folder that is asked for by name', () => {
    const tree = { '.gitignore': 'gen/', ...empty('.git/HEAD', 'package.json', 'gen/a.ts', 'gen/deep/b.ts') };
    assert.deepEqual(scan(tree, 'gen').reported, ['gen/a.ts', 'gen/deep/b.ts']);
    assert.deepEqual(scan(tree, 'gen/a.ts').reported, ['gen/a.ts']);
  });
});

describe('symbolic links', () => {
  it('reads each real file once, by its own name, and survives loops and broken links', () => {
    const links = { 'a.ts': { link: 'src/b.ts' }, alias: { link: 'src' }, 'src/up': { link: '..' } };
    const broken = { 'self.ts': { link: 'self.ts' }, 'gone.ts': { link: 'x' } };
    assert.deepEqual(scan({ 'src/b.ts': '', ...links, ...broken }).reads, ['src/b.ts']);
  });

  it('follows a link out of the root, but not up to its neighbours', () => {
    const tree = { ...empty('shared/a.ts', 'other/b.ts'), 'app/shared': { link: '../shared' }, 'app/up': { link: '..' } };
    assert.deepEqual(scan(tree, 'app').files, ['app/shared/a.ts']);
  });

  it('brings in a mapping from outside, but nothing that an XML entity could include', () => {
    const outside = { 'out/orm.xml': '<entity-mappings/>', 'out/private.xml': '<private/>' };
    const links = { 'app/orm.xml': { link: '../out/orm.xml' }, 'app/part.ent': { link: '../out/private.xml' } };
    assert.deepEqual(scan({ ...outside, ...links }, 'app').files, ['app/orm.xml']);
  });

  it('reports on what is asked for through a link', () => {
    const tree = { ...empty('package.json', 'src/a.ts', 'b.ts'), alias: { link: 'src' } };
    assert.deepEqual(scan(tree, 'alias').reported, ['src/a.ts']);
    assert.deepEqual(scan(tree, 'alias/a.ts').reported, ['src/a.ts']);
  });
});

describe('the enclosing project', () => {
  it('is read whole, while only the asked paths are reported', () => {
    const recorder = scan(empty('app/package.json', 'app/src/a.ts', 'app/lib/b.ts', 'other/c.ts'), 'app/src/a.ts');
    assert.deepEqual(recorder.roots, ['app']);
    assert.deepEqual(recorder.files, ['app/lib/b.ts', 'app/package.json', 'app/src/a.ts']);
    assert.deepEqual(recorder.reported, ['app/src/a.ts']);
  });

  it('comes with the build files above it and the tsconfig chain, even a circular one', () => {
    const tree = {
      ...empty('package.json', 'unrelated.ts', 'app/package.json'),
      'app/tsconfig.json': '{ // note\n"extends": ["../config/base", "some-package"] }',
      'config/base.json': '{ "extends": "../app/tsconfig.json" }',
    };
    assert.deepEqual(scan(tree, 'app').files, ['app/package.json', 'app/tsconfig.json', 'config/base.json', 'package.json']);
  });

  it('falls back on a tsconfig, then on the folder, and stays inside the repository', () => {
    assert.deepEqual(scan(empty('app/tsconfig.json', 'app/src/a.ts'), 'app/src/a.ts').roots, ['app']);
    assert.deepEqual(scan(empty('app/src/a.ts'), 'app/src/a.ts').roots, ['app/src']);
    assert.deepEqual(scan(empty('pom.xml', 'repo/.git/HEAD', 'repo/src/A.java'), 'repo/src/A.java').roots, ['repo/src']);
  });

  it('is never a whole home, temporary or root folder', () => {
    for (const folder of [homedir(), tmpdir(), '/']) assert.equal(projectTarget(normalizePath(`${folder}/Lone.ts`)).deep, false);
  });

  it('is looked for up to the top of a drive or share', () => {
    assert.deepEqual(upwardsFrom('C:/a/b'), ['C:/a/b', 'C:/a', 'C:/']);
    assert.deepEqual(upwardsFrom('//host/share/a'), ['//host/share/a', '//host/share/']);
    assert.deepEqual(upwardsFrom('/a'), ['/a', '/']);
  });
});

describe('files past the size limit', () => {
  const padding = ' '.repeat(limits.fileBytes);

  it('are refused when they could be mappings, and otherwise pass in silence', () => {
    const recorder = scan({
      'data.xml': `<rows>${padding}</rows>`,
      'table.ts': `export const rows = [${padding}];`,
      'orm.xml': Buffer.from(`<!--${padding}--><orm:entity-mappings/>`, 'utf16le'),
      'Order.ts': `${padding}@Entity() class Order {}`,
      'limit.ts': padding,
    });
    assert.deepEqual(recorder.files, ['limit.ts']);
    assert.deepEqual([...recorder.rejections.keys()].sort(), ['Order.ts', 'orm.xml']);
    assert.match(recorder.rejections.get('Order.ts') ?? '', /8\.1 MB, and the limit is 8 MB/);
  });
});
