/** The start of each value that the text gives as `namingStrategy`. One that is only passed on is set elsewhere, and seen there. */
export function namingOptions(text: string): string[] {
  if (!text.includes('namingStrategy')) return [];
  const declared = /\b(?:const|let)\s+namingStrategy\b[^=\n]*=\s*((?:new\s+)?[\w.]*)/.exec(text)?.[1];
  const isImported = /\bimport\b[^;'"]{0,500}\bnamingStrategy\b/.test(text);
  return Array.from(text.matchAll(/(?<![.\w])namingStrategy\s*(?::\s*((?:new\s+)?[\w.?!]*)|[,}])/g), ([, value = 'namingStrategy']) => value)
    .flatMap((value) => (value === 'namingStrategy' ? (declared ?? (isImported ? value : [])) : value))
    .filter((value) => !/\.(?:namingStrategy|getNamingStrategy)!?$/.test(value) && value !== 'undefined');
}
