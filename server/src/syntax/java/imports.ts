import type { Import } from '../declarations';
import type { Site } from '../site';
import type { Excerpt } from './excerpt';

const word = String.raw`(?!import\b)[\p{ID_Continue}$]+`;
const statement = new RegExp(
  String.raw`(?<![\p{ID_Continue}$])import\b(?:\s+(static\s+)?(${word}(?:\s*\.\s*(?:${word}|\*)){0,100})\s*;|[^;{@\r\n]*;?)`,
  'gu',
);
const withoutSemicolon = /^import\s+(static\s+)?([^\s;]*[^\s;.])\s*$/;

export interface Imports {
  readonly imports: readonly Import[];
  readonly damage: readonly Site[];
  readonly remainder: Excerpt;
}

/** Takes the imports out of a skeleton. They are many of its tokens, and too simple to need the parser. */
export function extractImports(skeleton: Excerpt): Imports {
  const imports: Import[] = [];
  const damage: Site[] = [];
  const removals = [...skeleton.text.matchAll(statement)].map((match) => {
    const site = skeleton.site(match.index, match.index + match[0].length);
    const isComplete = match[2] !== undefined;
    if (!isComplete) damage.push(site);
    const [, isStatic, written = ''] = (isComplete ? match : withoutSemicolon.exec(match[0])) ?? [];
    const name = written.replace(/\s/g, '');
    const dot = name.lastIndexOf('.');
    const imported = name.slice(dot + 1);
    if (dot > 0) imports.push({ ...site, module: name.slice(0, dot), imported, local: imported, ...(isStatic && { isStatic: true }) });
    return { start: site.start, end: site.end, text: ' ' };
  });
  return { imports, damage, remainder: skeleton.amended(removals) };
}
