/**
 * Whether globs exclude a path, given relative to their folder. As in a `.gitignore`, a pattern covers everything below a folder
 * that it matches, one without `/` matches at any depth, `!` takes a match back, and the last match decides.
 */
export function exclusionBy(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch = require('picomatch') as typeof import('picomatch');
  const patterns = globs.map((glob) => {
    const negated = glob.startsWith('!');
    const body = glob.slice(negated ? 1 : 0).replace(/\/+$/, '');
    const anchored = body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    return { negated, matches: picomatch([anchored, `${anchored}/**`], { dot: true, nonegate: true }) };
  });
  return (path) => patterns.findLast(({ matches }) => matches(path))?.negated === false;
}
