import type { Node, Parser } from 'web-tree-sitter';
import { LimitError } from '../limits';
import type { Excerpt } from './excerpt';

/** Parses an excerpt and hands its root to `read`. The tree is gone afterwards. */
export function withTree<T>(parser: Parser, { text }: Excerpt, read: (root: Node) => T): T {
  // The parser reports every hundred steps, and needs a few steps per token unless it is lost in errors.
  let budget = 1000 + text.length;
  const tree = parser.parse(text, null, { progressCallback: (): boolean => --budget < 0 });
  if (!tree) {
    parser.reset();
    throw new LimitError('This file has too many syntax errors to be read as Java.');
  }
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
