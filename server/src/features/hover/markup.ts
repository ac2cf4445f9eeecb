import type { Site } from '../../syntax/site';
import type { Hover } from './hover';

/** A string is our own wording. The other forms hold the user's text: a name, a sentence that quotes some, or a link. */
export type Phrase = string | { readonly code: string } | { readonly text: string; readonly target?: Site };
export type Line = readonly Phrase[];

export interface Markup {
  phrase(phrase: Phrase): string;
  /** A text of the manuals, which is Markdown. */
  prose(text: string): string;
  label(text: string): string;
  example(code: string, language: string): string;
  readonly lineBreak: string;
  readonly rule: string;
}

/** Line ends and other control characters are shown as escapes. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function markdown(uriOf: (site: Site) => string): Markup {
  return {
    phrase(phrase) {
      if (typeof phrase === 'string') return phrase;
      if ('code' in phrase) return codeSpan(oneLine(phrase.code));
      // The last three alternatives keep addresses from becoming links by themselves.
      const text = oneLine(phrase.text).replace(/[\\`*_[\]<>&~|$#!]|:(?=\/\/)|(?<=www)\.|(?<=\S)@/gi, '\\$&');
      const uri =
        phrase.target &&
        uriOf(phrase.target).replace(/[()<> \\]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
      return uri ? `[${text}](${uri})` : text;
    },
    prose: (text) => text,
    label: (text) => `**${text}**`,
    example: (code, language) => `\`\`\`${language}\n${code}\n\`\`\``,
    lineBreak: '  \n',
    rule: '\n\n---\n\n',
  };
}

export function plainText(placeOf: (site: Site) => string): Markup {
  return {
    phrase(phrase) {
      if (typeof phrase === 'string') return phrase;
      if ('code' in phrase) return oneLine(phrase.code);
      return oneLine(phrase.target ? `${phrase.text} (${placeOf(phrase.target)})` : phrase.text);
    },
    prose: (text) => text.replace(/(`+) ?(.+?) ?\1(?!`)/g, '$2'),
    label: (text) => text,
    example: (code) => code.replace(/^/gm, '    '),
    lineBreak: '\n',
    rule: '\n\n',
  };
}

export function render({ mention, facts }: Hover, markup: Markup): string {
  const line = (phrases: Line): string => phrases.map((phrase) => markup.phrase(phrase)).join('');
  const resolved = facts.map(line).join(markup.lineBreak);
  if (!('topic' in mention)) return resolved;
  const { manual, subject, option, topic, wrapper } = mention;
  const name: Line = option === undefined ? [{ code: subject }] : [{ code: option }, ' of ', { code: subject }];
  const explanation = [
    ...(wrapper ? [line([{ code: wrapper.name }, ' applies ', ...joined(wrapper.applies.map((code) => [{ code }])), '.'])] : []),
    `${line(name)} (${manual.title}): ${markup.prose(topic.meaning)}`,
    `${markup.label('Default:')} ${markup.prose(topic.default)}`,
    `${markup.label('Pitfall:')} ${markup.prose(topic.pitfall)}`,
  ];
  const reference = `${explanation.join(markup.lineBreak)}\n${markup.example(topic.example, manual.language)}`;
  return facts.length > 0 ? `${reference}${markup.rule}${resolved}` : reference;
}

export function joined(lines: readonly Line[], separator = ', '): Line {
  return lines.flatMap((line, index) => (index === 0 ? line : [separator, ...line]));
}

function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || text === '' ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}
