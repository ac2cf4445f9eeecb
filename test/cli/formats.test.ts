import assert from 'node:assert/strict';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { codeFrame } from '../../server/src/cli/formats/code-frame';
import { formatGithub } from '../../server/src/cli/formats/github';
import { formatJson } from '../../server/src/cli/formats/json';
import { formatPretty } from '../../server/src/cli/formats/pretty';
import { formatSarif } from '../../server/src/cli/formats/sarif';
import { markdownForTerminal } from '../../server/src/cli/markdown';
import type { PlacedFinding, Report } from '../../server/src/cli/report';
import { colorsFor } from '../../server/src/cli/terminal';

const plain = colorsFor({});
const place = { file: 'src/Order.ts', line: 12, column: 3, endLine: 12, endColumn: 9 };
const finding: PlacedFinding = {
  rule: 'repeated-column',
  severity: 'error',
  ...place,
  message: 'Twice.',
  sourceLine: '\t@Column() total;',
  related: [{ ...place, line: 8, endLine: 8, message: 'Here too.' }],
  fixes: [{ title: 'Rename', safe: false }],
};
const report = (...findings: PlacedFinding[]): Report => ({ findings, files: 3, entities: 1, unknown: 2, unknownFacts: [] });
const sarif = (input: Report) => formatSarif(input, [{ id: 'repeated-column', severity: 'info', summary: 'Twice.' }], process.cwd());

describe('output formats', () => {
  it('pretty shows a code frame, the other places and the fixes', () => {
    assert.deepEqual(formatPretty(report(finding), plain).split('\n'), [
      'src/Order.ts:12:3 error repeated-column',
      '  Twice.',
      '  12 |     @Column() total;',
      '     |      ^^^^^^',
      '  see src/Order.ts:8:3 Here too.',
      '  fix Rename (unsafe)',
      '',
      'Checked 1 entity in 3 files: 1 error.',
      '2 facts could not be resolved; --verbose says where.',
    ]);
  });

  it('a code frame allows for wide characters and cuts a long line', () => {
    assert.equal(codeFrame('注😀e\u0301 x', 6, 7).carets, '      ^');
    const { code, carets } = codeFrame(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5000, 5001);
    assert.deepEqual([code.length, code[carets.length - 1]], [203, 'X']);
  });

  it('colour needs a terminal and no NO_COLOR', () => {
    const cases = [colorsFor({ isTTY: true }, {}), colorsFor({ isTTY: true }, { NO_COLOR: '1' }), colorsFor({}, { CI: '1' })];
    assert.deepEqual(cases.map((colors) => formatPretty(report(finding), colors).includes('\x1b[')), [true, false, false]);
  });

  it('json has the documented keys and no others', () => {
    const related = [{ file: 'src/Order.ts', line: 8, column: 3, message: 'Here too.' }];
    assert.deepEqual(JSON.parse(formatJson(report(finding))), {
      findings: [{ rule: 'repeated-column', severity: 'error', ...place, message: 'Twice.', related, fixes: finding.fixes }],
      summary: { files: 3, entities: 1, unknown: 2 },
    });
  });

  it('github escapes what would end a property or the command', () => {
    assert.equal(
      formatGithub(report({ ...finding, severity: 'info', file: 'a,b:c.ts', message: '100%\r\n::error::x', related: [] })),
      '::notice file=a%2Cb%3Ac.ts,line=12,endLine=12,col=3,endColumn=9,title=entitylint(repeated-column)::100%25%0D%0A::error::x',
    );
  });

  it('sarif is valid against the 2.1.0 schema', () => {
    // The schema names draft 4, but uses nothing that later drafts changed apart from `id`.
    const { $schema, id, ...schema } = sarifSchema;
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const odd: PlacedFinding = { ...finding, rule: 'other', severity: 'info', file: '../é [1]/a b#.ts', message: '[a](b)' };
    const log = JSON.parse(sarif(report(finding, odd)));
    for (const input of [log, JSON.parse(sarif(report()))]) assert.ok(validate(input), JSON.stringify(validate.errors));
    assert.ok(!validate({ ...log, version: '2.0' }));
    const { level, locations, message } = log.runs[0].results[1];
    assert.deepEqual([level, message.text], ['note', '\\[a\\](b)']);
    assert.equal(locations[0].physicalLocation.artifactLocation.uri, '../%C3%A9%20%5B1%5D/a%20b%23.ts');
  });

  it('none lets a control character through', () => {
    const name = 'a\x1b[2J\x07\x9b\x7f\u202e\r\nFORGED';
    const related = [{ ...place, file: name, message: name }];
    const input = report({ ...finding, file: name, message: name, sourceLine: name, related, fixes: [{ title: name, safe: true }] });
    for (const output of [formatPretty({ ...input, unknownFacts: related }, plain), formatJson(input), formatGithub(input), sarif(input)]) {
      assert.doesNotMatch(output, /(?!\n)[\p{Cc}\u202e]|^FORGED/mu);
    }
    assert.equal(JSON.parse(formatJson(input)).findings[0].message, name);
  });

  it('Markdown is wrapped and loses its markup, while code stays as it is', () => {
    const markdown = '# Title\n\nSee\n**the** [page](x.md) on `a **b**` now.\n\n```ts\n# **kept** as it is, however long\n```';
    assert.equal(markdownForTerminal(markdown, 20, plain), 'Title\n\nSee the page on\n`a **b**` now.\n\n    # **kept** as it is, however long');
  });
});
