import assert from 'node:assert/strict';
import { filesOf } from '../support/fixtures';
import { loadCases } from '../support/project';
import { analyse, diagnosticsOf, findingsOf } from './support';

const cases = loadCases();
const isXml = (name) => name.endsWith('.xml');
const withoutColumns = (line) => line.replace(/(\d+):\d+-(\d+):\d+/g, '$1-$2');

/** Each rewrites a file without changing its meaning. `plain` is the text to compare it with, where that is not the file itself. */
const spellings = {
  CRLF: { respell: (text) => text.replaceAll('\n', '\r\n') },
  CR: { respell: (text) => text.replaceAll('\n', '\r') },
  tabs: { respell: (text) => text.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length)) },
  'astral characters': { respell: (text, name) => commented(text, name, '\u{1F600}é'), plain: (text, name) => commented(text, name, 'abc') },
  'namespace prefixes': {
    respell: (text, name) => (isXml(name) ? text.replace(/<(\/?)(?=[a-z])/g, '<$1m:').replace(/ xmlns="[^"]*"/, '').replace(/<m:[\w-]+/, '$& xmlns:m="urn:mapping"') : text),
    view: withoutColumns,
  },
  CDATA: { respell: (text, name) => (isXml(name) ? text.replace(/>([^<>&\n]*\w[^<>&\n]*)<\//g, '><![CDATA[$1]]></') : text), view: withoutColumns },
};

/** A comment in front of each indented annotation or element. */
function commented(text, name, words) {
  return isXml(name) ? text.replace(/^ +(?=<\w)/gm, `$&<!--${words}-->`) : text.replace(/^ +(?=@)/gm, `$&/*${words}*/`);
}

const rewritten = (files, rewrite) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, /\.(?:ts|java|xml)$/.test(name) ? rewrite(text, name) : text]));

describe('files as people save them give the same findings at the same places', () => {
  const results = new Map();

  async function resultOf(files) {
    const key = JSON.stringify(files);
    if (!results.has(key)) {
      const analysis = await analyse(files, { incremental: false });
      results.set(key, [...diagnosticsOf(analysis), `${analysis.summary().entities} entities, ${analysis.summary().unknown.length} unknown`]);
    }
    return results.get(key);
  }

  for (const [title, { respell, plain = (text) => text, view = (line) => line }] of Object.entries(spellings)) {
    it(`with ${title}`, async () => {
      for (const { title, files } of cases) {
        const [actual, expected] = [await resultOf(rewritten(files, respell)), await resultOf(rewritten(files, plain))];
        assert.deepEqual([title, ...actual.map(view)], [title, ...expected.map(view)]);
      }
    });
  }

  it('and a query is underlined exactly, through CDATA, references, CRLF and astral characters', async () => {
    const query = `select a from A a\r\n where a.id &lt; 1 and '\u{1F600}' = <![CDATA['<' and\r\n a.nme = 1]]> or a.&#110;am = 2`;
    const files = filesOf('java', {
      'A.java': '@Entity class A { @Id Long id; String name; }',
      'orm.xml': `<m:entity-mappings xmlns:m="urn:mapping"><m:named-query name="q"><m:query>${query}</m:query></m:named-query></m:entity-mappings>`,
    });
    const underlined = findingsOf(await analyse(files)).map(({ site }) => files['orm.xml'].slice(site.start, site.end));
    assert.deepEqual(underlined, ['nme', '&#110;am']);
  });
});
