import ts from 'typescript';
import { LimitError, limits } from '../limits';
import type { Site } from '../site';

/** What the parts of the TypeScript reader share while one file is read. */
export class ReadContext {
  readonly classIds = new Map<ts.Node, string>();
  private depth = 0;

  constructor(readonly file: string, readonly source: ts.SourceFile) {}

  start(node: ts.Node): number {
    return node.getStart(this.source);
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
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) || ts.isPrivateIdentifier(name) ? name.text : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}
