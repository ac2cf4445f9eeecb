const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** Escapes characters for a TypeScript or Java string that `quote` delimits. */
export function escapeString(value: string, quote: string): string {
  const escaped = value
    .replace(
      /[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu,
      (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replaceAll(quote, `\\${quote}`);
  // A `$` at the end, or a `{` at the start, may meet its other half in the text around the value.
  return quote === '`' ? escaped.replace(/\$(?=\{|$)|^\{/g, '\\$&') : escaped;
}

export function quoted(value: string, quote: string): string {
  return quote + escapeString(value, quote) + quote;
}
