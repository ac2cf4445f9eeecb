import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import fc from 'fast-check';
import { Recorder } from './recorder';
import { TempFolder } from './temp-folder';

describe('changes to a workspace', () => {
  it('read only the files that changed', () => {
    const folder = new TempFolder({ 'a.ts': 'old', 'b.ts': '' });
    const recorder = new Recorder(folder);
    folder.write({ 'a.ts': 'new', 'sub/c.ts': '' });
    recorder.notice('a.ts', 'sub');
    assert.deepEqual(recorder.reads.sort(), ['a.ts', 'sub/c.ts']);
    assert.equal(recorder.texts.get('a.ts'), 'new');
  });

  it('follow a folder that is swapped for another', () => {
    const folder = new TempFolder({ 'one/a.ts': '1', 'two/a.ts': '2' });
    const recorder = new Recorder(folder);
    folder.remove('one');
    renameSync(folder.path('two'), folder.path('one'));
    recorder.notice('one', 'two');
    assert.deepEqual([...recorder.texts], [['one/a.ts', '2']]);
  });

  it('find a file that comes back in the middle of a search', () => {
    for (let slices = 0; slices < 4; slices++) {
      const folder = new TempFolder({ 'a.ts': '', 'sub/b.ts': '' });
      const recorder = new Recorder(folder);
      folder.remove('a.ts');
      recorder.workspace.notice(folder.path('a.ts'), 'moved');
      let left = slices;
      recorder.workspace.load(() => left-- <= 0);
      folder.write({ 'a.ts': '' });
      recorder.notice('a.ts');
      assert.deepEqual(recorder.files, ['a.ts', 'sub/b.ts']);
    }
  });

  it('do not matter in ignored places', () => {
    const folder = new TempFolder({ 'package.json': '{}', '.gitignore': 'gen' });
    const { workspace } = new Recorder(folder);
    const names = ['node_modules/x/a.ts', 'node_modules/x/.gitignore', 'dist/a.ts', 'gen/a.ts', '.git/index', 'notes.md'];
    folder.write(Object.fromEntries(names.map((name) => [name, ''])));
    assert.deepEqual([...names, 'dist'].filter((name) => workspace.isAffectedBy(folder.path(name), 'moved')), []);
  });

  it('put unsaved text over the disk until it is taken back', () => {
    const folder = new TempFolder({ 'a.ts': 'saved' });
    const recorder = new Recorder(folder);
    const names = ['a.ts', 'new/b.ts', 'node_modules/c.ts'];
    for (const name of names) recorder.workspace.setOverlay(folder.path(name), 'unsaved');
    recorder.notice('a.ts', '.gitignore');
    assert.deepEqual(Object.fromEntries(recorder.texts), { 'a.ts': 'unsaved', 'new/b.ts': 'unsaved' });
    for (const name of names) recorder.workspace.setOverlay(folder.path(name), undefined);
    recorder.workspace.load();
    assert.deepEqual(Object.fromEntries(recorder.texts), { 'a.ts': 'saved' });
  });

  it('end as a fresh scan does, however they interrupt the loading', () => {
    const place = fc.constantFrom('', 'a/', 'a/b/', 'dist/');
    const file = fc.constantFrom(
      ['x.ts', '1'],
      ['x.ts', '2'],
      ['Y.java', ''],
      ['package.json', '{}'],
      ['.gitignore', 'b/'],
      ['.gitignore', 'x.ts'],
      ['entitylint.json', '{ "exclude": ["x.ts"] }'],
      ['entitylint.json', '{ "exclude": ["b"] }'],
    );
    const step = fc.record({ place, file, action: fc.constantFrom('write', 'write', 'delete', 'delete folder'), slices: fc.nat(4) });
    const property = fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
      const folder = new TempFolder();
      const recorder = new Recorder(folder);
      for (const { place, file, action, slices } of steps) {
        const name = action === 'delete folder' ? place || 'a' : place + file[0];
        if (action === 'write') folder.write({ [name]: file[1] });
        else folder.remove(name);
        recorder.workspace.notice(folder.path(name), 'moved');
        let left = slices;
        recorder.workspace.load(() => left-- <= 0);
      }
      recorder.workspace.load();
      const fresh = new Recorder(folder);
      assert.deepEqual([recorder.texts, recorder.reported, recorder.excluded], [fresh.texts, fresh.reported, fresh.excluded]);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});
