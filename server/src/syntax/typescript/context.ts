import ts from 'typescript';
import { LimitError, limits } from '../limits';
import type { Site } from '../site';

const space = 32;
const slash = 47;

/** What the parts of the TypeScript reader share while one file is read. */
export class ReadContext {
  readonly classIds = new Map<ts.Node, string>();
  private depth = 0;

  constructor(
    readonly file: string,
    readonly source: ts.SourceFile,
  ) {}

  start(node: ts.Node): number {
    // Most nodes follow nothing but blanks, and the general way costs a tenth of the reading.
    const { text } = this.source;
    let offset = node.pos;
    while (offset < node.end && text.charCodeAt(offset) <= space) offset++;
    const next = text.charCodeAt(offset);
    return offset === node.end || offset === 0 || next === slash || next > 126 ? node.getStart(this.source) : offset;
  }

  site(node: ts.Node): Site {
    return { file: this.file, start: this.start(node), end: node.end };
  }

  enter(): void {
    if (++this.depth > limits.nesting) throw tooDeep();
  }

  leave<T>(result: T): T {
    this.depth--;
    return result;
  }
}

export function tooDeep(): LimitError {
  return new LimitError(`This file nests more than ${limits.nesting} levels deep, so it is not checked.`);
}

export const none: readonly never[] = [];

export function nameText(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) || ts.isPrivateIdentifier(name)
    ? name.text
    : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}
