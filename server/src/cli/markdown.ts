import type { Colors } from './terminal';

/** Lays out the little Markdown that rule pages use: headings, paragraphs, lists, links and fenced code. */
export function markdownForTerminal(markdown: string, width: number, colors: Colors): string {
  // Splitting at the fences leaves the code at the odd places.
  const parts = markdown
    .split(/^```.*\n?/m)
    .map((part, index) => (index % 2 === 1 ? part.replace(/^(?=.)/gm, '    ') : prose(part, width, colors)));
  return parts.join('').trim();
}

function prose(text: string, width: number, colors: Colors): string {
  const unwrapped = text.replace(/(?<=.)\n(?!- )(?=.)/g, ' ');
  const lines = unwrapped.split('\n').flatMap((line) => {
    if (line.startsWith('#')) return colors.bold(line.replace(/^#+\s*/, ''));
    return wrap(withoutMarkup(line), width).map((part) => part.replace(/`[^`]+`/g, colors.cyan));
  });
  return lines.join('\n');
}

function withoutMarkup(line: string): string {
  return line.replace(/(`[^`]*`)|\*\*(.+?)\*\*|\[([^\]]+)\]\([^)]*\)/g, '$1$2$3');
}

function wrap(line: string, width: number): string[] {
  const indent = line.startsWith('- ') ? '  ' : '';
  const lines: string[] = [];
  let current = '';
  // A code span counts as one word.
  for (const word of line.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    if (current && current.length + 1 + word.length > width) {
      lines.push(current);
      current = indent + word;
    } else {
      current = current ? `${current} ${word}` : word;
    }
  }
  return [...lines, current];
}
