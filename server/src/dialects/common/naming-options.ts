/** The start of each value that the text gives as `namingStrategy`. One that is only passed on is set elsewhere, and seen there. */
export function namingOptions(text: string): string[] {
  if (!text.includes('namingStrategy')) return [];
  const imports = Array.from(text.matchAll(/\bimport\b([^;'"]{0,2000})/g), ([, names = '']) => names);
  const imported = new Set(imports.join(' ').match(/[\w$]+/g));
  const declared = /\b(?:const|let)\s+namingStrategy\b[^=\n]{0,200}=\s*((?:new\s+)?[\w.]*)/.exec(text)?.[1];
  const uses = text.matchAll(
    /(?<![.\w])namingStrategy\s*(?::\s*((?:new\s+)?[\w.?]*)|[,}])|(?<!this)\.namingStrategy\s*=\s*((?:new\s+)?[\w.?]+)/g,
  );
  const isPassedOn = (value: string): boolean =>
    /(?:^|\.)(?:namingStrategy|getNamingStrategy)$/.test(value) && !imported.has(value.split(/[.?]/)[0] ?? '');
  return Array.from(uses, ([, stated, assigned]) => stated ?? assigned ?? 'namingStrategy')
    .map((value) => (value === 'namingStrategy' ? (declared ?? value) : value))
    .filter((value) => !isPassedOn(value) && value !== 'undefined');
}
