import assert from 'node:assert/strict';
import { applyTextEdits } from '../../server/src/syntax/editing/apply';
import { renderEdits } from '../../server/src/syntax/editing/render';
import type { Edit } from '../../server/src/syntax/edits';
import { loadJavaReader } from '../../server/src/syntax/java/reader';
import type { Site } from '../../server/src/syntax/site';
import { readTypeScript } from '../../server/src/syntax/typescript/reader';
import { readXml } from '../../server/src/syntax/xml/reader';

export type Edits = (...sites: Site[]) => Edit | Edit[];
type Files = Record<string, string>;

const javaReader = loadJavaReader();
const options = { watchedMethods: ['createQuery'] };

export async function readerOfAll() {
  const readJava = await javaReader;
  return (path: string, text: string) => {
    if (path.endsWith('.xml')) return readXml(path, text, () => undefined);
    return (path.endsWith('.java') ? readJava : readTypeScript)(path, text, options);
  };
}

/** Sites are marked `«like this»` and numbered by where they open. */
function unmark(file: string, marked: string) {
  const sites: { file: string; start: number; end: number }[] = [];
  const unclosed: typeof sites = [];
  let text = '';
  for (const character of marked) {
    if (character === '«') unclosed.push((sites[sites.length] = { file, start: text.length, end: text.length }));
    else if (character === '»') unclosed.pop()!.end = text.length;
    else text += character;
  }
  return { text, sites };
}

function dedent(text: string) {
  const indent = /^\n( *)/.exec(text)?.[1];
  return indent === undefined ? text : text.replaceAll(`\n${indent}`, '\n').slice(1).replace(/ +$/, '');
}

export function fixturesFor(path: string) {
  async function render(marked: string, edits: Edits, others: Files) {
    const read = await readerOfAll();
    const { text, sites } = unmark(path, marked);
    const files: Files = { ...others, [path]: text };
    const rendered = renderEdits([edits(...sites)].flat(), (name) =>
      name in files ? { text: files[name], syntax: read(name, files[name]) } : undefined,
    );
    if (!rendered) return undefined;
    const result = applyTextEdits(text, rendered);
    const syntax = read(path, result);
    assert.deepEqual(syntax.language === 'xml' ? (syntax.malformed ?? []) : syntax.damage, [], `The result does not parse:\n${result}`);
    return result;
  }

  return {
    /** A fixture of several lines is also tried with the other line ends and with tabs. */
    rewrites(title: string, before: string, edits: Edits, after: string, others: Files = {}) {
      const [from, to] = [dedent(before), dedent(after)];
      const habits = [(text: string) => text];
      if (from.includes('\n'))
        habits.push(
          (text) => text.replaceAll('\n', '\r\n'),
          (text) => text.replaceAll('\n', '\r'),
        );
      if (from.includes('\n  ')) habits.push((text) => text.replace(/^(?: {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2)));
      it(title, async () => {
        for (const habit of habits) assert.equal(await render(habit(from), edits, others), habit(to));
      });
    },
    refuses(title: string, before: string, edits: Edits) {
      it(`refuses ${title}`, async () => assert.equal(await render(dedent(before), edits, {}), undefined));
    },
  };
}

export const set = (at, key, value): Edit => ({ op: 'setOption', at, key, value });
export const unset = (at, key): Edit => ({ op: 'removeOption', at, key });
export const remove = (at): Edit => ({ op: 'remove', at });
export const annotate = (at, reference, ...args): Edit => ({ op: 'annotate', at, annotation: { reference, args } });
export const retext = (at, value): Edit => ({ op: 'replaceText', at, value });
export const comment = (at, text = 'note'): Edit => ({ op: 'comment', at, text });
export const pairs = (options, annotation?) => ({ kind: 'options' as const, options, annotation });
