import assert from 'node:assert/strict';
import { joinEdits, type Replacement } from '../../client/src/rename/join-edits';

const source = '@Column() owner; use(x.owner); "owner"';

function replace(old: string, text: string, from = 0): Replacement {
  const start = source.indexOf(old, from);
  return { start, end: start + old.length, text };
}

function insert(before: string, text: string): Replacement {
  const start = source.indexOf(before);
  return { start, end: start, text };
}

function renamed(mappings: Replacement[], language: Replacement[]) {
  const edits = joinEdits(source, mappings, language)?.sort((a, b) => b.start - a.start || b.end - a.end);
  return edits?.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

describe("joining a rename of mappings with the language's", () => {
  const declaration = replace('owner', 'keeper');
  const use = replace('owner', 'keeper', declaration.end);

  it('makes an edit that both ask for once', () => {
    assert.equal(renamed([use], [declaration, use, declaration]), '@Column() keeper; use(x.keeper); "owner"');
  });

  it('keeps an insertion right in front of the renamed member', () => {
    assert.equal(renamed([insert('owner', '@Name ')], [declaration]), '@Column() @Name keeper; use(x.owner); "owner"');
  });

  it('takes apart one edit that spans every occurrence', () => {
    const spanning = replace('owner; use(x.owner', 'keeper; use(x.keeper');
    assert.equal(renamed([insert('use', '/**/')], [spanning]), '@Column() keeper; /**/use(x.keeper); "owner"');
  });

  it('drops an edit inside text that the mappings rewrite', () => {
    assert.equal(renamed([replace('(x.owner)', '(x.keeper, {})')], [use]), '@Column() owner; use(x.keeper, {}); "owner"');
  });

  it('refuses edits that contradict each other', () => {
    assert.equal(renamed([use], [{ ...use, text: 'holder' }]), undefined);
    assert.equal(renamed([use], [replace('(x.owner)', '({ keeper })')]), undefined);
  });
});
