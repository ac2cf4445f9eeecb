const prologPart = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!(?:[^"'<>]+|"[^"]*"|'[^']*'){0,64}|<(?:[^\s<>/!?:]+:)?([^\s<>/!?:]+)/g;

/** The local name of the root element, found without reading the rest of the file. */
export function rootElementName(text: string): string | undefined {
  for (const [, name] of text.matchAll(prologPart)) {
    if (name !== undefined) return name;
  }
  return undefined;
}
