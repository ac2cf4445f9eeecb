import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { hoverAt } from '../../server/src/features/hover/hover';
import { markdown, oneLine, plainText, render } from '../../server/src/features/hover/markup';
import { projectOf } from '../support/fixtures';
import { loadCases, Project, root } from '../support/project';
import { hoverOn } from './hover-support';

const parser = new MarkdownIt({ html: true, linkify: true });
// It refuses file URIs unless told otherwise.
parser.validateLink = () => true;
const pieces = ['`', '``', '*', '_', '[', '](x)', '![', '<b>', '&amp;', '\\', '\n', '\n\n# ', '\r', '~~', '|', 'a', ' a ', 'https://example.com', '\u2028'];
const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => `x${parts.join('')}x`);
const site = { file: '/a.ts', start: 0, end: 0 };

function inlineTokens(source) {
  const blocks = parser.parse(source, {});
  assert.deepEqual(blocks.map(({ type }) => type), ['paragraph_open', 'inline', 'paragraph_close']);
  return blocks[1].children.map(({ type, content }) => [type, content]);
}

describe('hover markup', () => {
  it('keeps the user\'s text as text in names, sentences and links', () => {
    const { phrase } = markdown(() => 'file:///a (1)/b.ts#L1');
    fc.assert(fc.property(hostile, fc.constantFrom('', '`'), (text, edge) => {
      assert.deepEqual(inlineTokens(phrase({ code: edge + text })), [['code_inline', oneLine(edge + text)]]);
      assert.deepEqual(inlineTokens(phrase({ text })), [['text', oneLine(text)]]);
      assert.deepEqual(inlineTokens(phrase({ text, target: site })), [['link_open', ''], ['text', oneLine(text)], ['link_close', '']]);
    }), { seed: 7, numRuns: 300 });
  });

  it('puts the facts under the explanation, in Markdown and in plain text', async () => {
    const project = await projectOf('typeorm', "@Entity('<b>`t`\\n') class A { @PrimaryColumn() id: number; }");
    const hover = hoverOn(project, '@Primary|Column');
    assert.match(
      render(hover, markdown(() => '')),
      /^`@PrimaryColumn` \(TypeORM\): .+ {2}\n\*\*Default:\*\* .+ {2}\n\*\*Pitfall:\*\* .+\n```typescript\n[^]+\n```\n\n---\n\n`A\.id` → table `` <b>`t`\\n ``, column `id` \(primary key\)$/,
    );
    const [explanation, facts] = render(hover, plainText(() => '')).split(/\n\n(?=A\.id)/);
    assert.doesNotMatch(explanation, /`|\*\*/);
    assert.equal(facts, 'A.id → table <b>`t`\\n, column id (primary key)');
  });

  it('answers anywhere in a truncated file', async () => {
    const cases = loadCases();
    await fc.assert(fc.asyncProperty(fc.constantFrom(...cases), fc.nat(), fc.nat(), async ({ files }, pick, cut) => {
      const names = Object.keys(files);
      const name = names[pick % names.length];
      const text = files[name].slice(0, cut % (files[name].length + 1));
      const { engine } = (await Project.of({ ...files, [name]: text })).analysis;
      for (let offset = Math.max(0, text.length - 120); offset <= text.length; offset += 3) {
        const found = hoverAt(engine, `${root}/${name}`, offset)?.mention.site;
        assert.ok(!found || (found.start <= offset && offset <= found.end));
      }
    }), { seed: 7, numRuns: 80 });
  });
});
