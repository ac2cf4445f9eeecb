/** Annotations that only ever stand inside another, and so are plain objects in TypeScript. */
const nestedOnly = new Set([
  'CheckConstraint',
  'ColumnResult',
  'ConstructorResult',
  'EntityResult',
  'FieldResult',
  'ForeignKey',
  'Index',
  'NamedAttributeNode',
  'NamedSubgraph',
  'PersistenceProperty',
  'QueryHint',
  'StoredProcedureParameter',
  'UniqueConstraint',
]);

const token = /"(?<text>(?:[^"\\]|\\.)*)"|@(?<name>\w+)(?<open>\((?=(?<named>\w+ = )?))?|(?<type>\w+)\.class\b| = |[{})]/g;
const field = /^(\s*)(final )?(\w+(?:<.+>)?) (\w+);$/gm;

function typeOf(java: string): string {
  return java
    .replace(/\bList<(\w+)>/g, '$1[]')
    .replace(/\b(?:int|long|Integer|Long)\b/g, 'number')
    .replace(/\bString\b/g, 'string');
}

function spellAnnotations(java: string): string {
  const closers: string[] = [];

  function begin(name: string, hasArguments: boolean, named: boolean): string {
    const nested = closers.length > 0 || nestedOnly.has(name);
    if (!hasArguments) {
      return nested ? '{}' : `@${name}()`;
    }
    if (nested) {
      closers.push(' }');
      return named ? '{ ' : '{ value: ';
    }
    closers.push(named ? ' })' : ')');
    return named ? `@${name}({ ` : `@${name}(`;
  }

  function spell(match: RegExpExecArray): string {
    const { text, name, open, named, type } = match.groups ?? {};
    if (name !== undefined) {
      return begin(name, open !== undefined, named !== undefined);
    }
    if (text !== undefined) {
      return `'${text.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
    }
    if (type !== undefined) {
      return typeOf(type) === 'number' ? 'Number' : type;
    }
    if (closers.length === 0) {
      return match[0];
    }
    return { '{': '[', '}': ']', ' = ': ': ' }[match[0]] ?? closers.pop() ?? '';
  }

  let result = '';
  let end = 0;
  for (const match of java.matchAll(token)) {
    result += java.slice(end, match.index) + spell(match);
    end = match.index + match[0].length;
  }
  return result + java.slice(end);
}

/** Respells one of our Java examples: annotations, fields and methods without parameters. It is no translator of Java at large. */
export function toTypeScript(java: string): string {
  return spellAnnotations(java)
    .replace(
      field,
      (_line, indent: string, final: string | undefined, type: string, name: string) =>
        `${indent}${final === undefined ? '' : 'readonly '}${name}!: ${typeOf(type)};`,
    )
    .replace(/^(\s*)void (\w+)\(\)/gm, '$1$2(): void');
}
