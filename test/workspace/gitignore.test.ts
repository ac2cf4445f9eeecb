import assert from 'node:assert/strict';
import fc from 'fast-check';
import ignore from 'ignore';
import { Gitignore } from '../../server/src/workspace/gitignore';

describe('a .gitignore', () => {
  it('ignores the same paths with its shortcut as without', () => {
    const joined = (...parts: string[]) => fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map((chosen) => chosen.join(''));
    const pattern = joined('ab', 'c', '.ts', 'é', '*', '**/', '/**', '/', '?', '[a-c]', '\\c', '!', ' ');
    const path = fc.array(joined('ab', 'c', '.ts', 'é'), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
    const property = fc.property(fc.array(pattern, { minLength: 1, maxLength: 3 }), path, fc.constantFrom('', '/'), (lines, name, end) => {
      const expected = ignore({ allowRelativePaths: true }).add(lines).ignores(name + end);
      assert.equal(new Gitignore('/root', lines.join('\n')).verdict('/root', name + end) ?? false, expected);
    });
    fc.assert(property, { seed: 3, numRuns: 5000 });
  });
});
