import type { Family } from '../model/dialect';
import type { Example, Rule } from './rule';

const familyTitles: Readonly<Record<Family, string>> = {
  jpa: 'JPA (Java, TypeScript, orm.xml)',
  hbm: 'hbm.xml',
  typeorm: 'TypeORM',
  'mikro-orm': 'MikroORM',
};
const fences: Readonly<Record<Example['kind'], string>> = { typeorm: 'ts', 'mikro-orm': 'ts', java: 'java', xml: 'xml' };
const exampleTitles: Readonly<Record<Example['kind'], string>> = { typeorm: 'TypeORM', 'mikro-orm': 'MikroORM', java: 'JPA', xml: 'XML' };

function dedent(text: string): string {
  const lines = text.replace(/^\n|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(indent)).join('\n');
}

export function exampleSource(source: string, version: 'bad' | 'good'): string {
  const [dropped, kept] = version === 'bad' ? [/\{\+[^]*?\+\}/g, /\[-([^]*?)-\]/g] : [/\[-[^]*?-\]/g, /\{\+([^]*?)\+\}/g];
  return dedent(source)
    .replace(dropped, '\0')
    .replace(kept, '$1')
    .replace(/^ *\0\n/gm, '')
    .replaceAll('\0', '');
}

/** The one text behind `explain` and the pages under docs/rules. */
export function rulePage({ id, severity, families, summary, explanation, prevents, example }: Rule): string {
  const block = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;
  const others = Object.entries(example.files ?? {}).map(
    ([name, text]) => `With \`${name}\`:\n\n${block(name.slice(name.lastIndexOf('.') + 1), dedent(text))}`,
  );
  return `${[
    `# ${id}`,
    summary,
    `Usual severity: ${severity}. Applies to: ${families.map((family) => familyTitles[family]).join(', ')}.`,
    dedent(explanation),
    ...(prevents ? ['## The error it prevents', block('text', prevents.join('\n'))] : []),
    `## Bad (${exampleTitles[example.kind]})`,
    block(fences[example.kind], exampleSource(example.source, 'bad')),
    ...others,
    '## Good',
    block(fences[example.kind], exampleSource(example.source, 'good')),
  ].join('\n\n')}\n`;
}

export function ruleIndexPage(rules: readonly Rule[]): string {
  const short: Readonly<Record<Family, string>> = { jpa: 'JPA', hbm: 'hbm.xml', typeorm: 'TypeORM', 'mikro-orm': 'MikroORM' };
  const rows = rules.map(
    ({ id, severity, families, summary }) =>
      `| [${id}](${id}.md) | ${severity} | ${families.map((family) => short[family]).join(', ')} | ${summary} |`,
  );
  return `# Rules

An \`error\` is something that the ORM refuses or that cannot work. With a \`warning\` it starts, and then the schema or the data
goes wrong. An \`info\` is advice on a mapping that works. The table gives the usual severity; where one ORM or provider is
milder, its findings are too.

| Rule | Severity | Applies to | Finds |
| --- | --- | --- | --- |
${rows.join('\n')}
`;
}
