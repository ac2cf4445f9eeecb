import assert from 'node:assert/strict';
import path from 'node:path';
import { ESLint } from 'eslint';

const root = path.resolve(__dirname, '../..');

describe('the lint rule on the direction of imports', () => {
  const eslint = new ESLint({ cwd: root });
  const cases: [file: string, code: string, allowed: boolean][] = [
    ['syntax/java/a.ts', "import '../../model/entity';", false],
    ['incremental/a.ts', "import type { A } from '../analysis/finding';", false],
    ['rules/a.ts', "import type { A } from '../analysis/finding';", true],
    ['rules/a.ts', "export * from '../analysis/analysis';", false],
    ['dialects/jpa/a.ts', "import type { A } from '../../model/model';", true],
    ['dialects/jpa/a.ts', "import { a } from '../../model/model';", false],
    ['dialects/jpa/a.ts', "import { a } from '../../syntax/xml/document';", true],
    ['dialects/jpa/a.ts', "void import('../../syntax/typescript/reader');", false],
    ['model/a.ts', "require('node:fs');", false],
    ['workspace/a.ts', "import 'node:fs/promises';", true],
    ['features/a.ts', "import 'vscode-languageserver';", false],
  ];
  for (const [file, code, allowed] of cases) {
    it(`${allowed ? 'allows' : 'refuses'} ${code} in ${file}`, async () => {
      const [result] = await eslint.lintText(code, { filePath: path.join(root, 'server/src', file) });
      assert.equal(result!.messages.filter(message => message.ruleId === 'entitylint/import-direction').length, allowed ? 0 : 1);
    });
  }
});
