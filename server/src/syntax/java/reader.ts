import type { Node, Parser } from 'web-tree-sitter';
import type { CodeFile, Directive, ReadOptions } from '../declarations';
import type { Call } from '../expressions';
import type { Site } from '../site';
import { ClassReader } from './class-reader';
import type { Excerpt } from './excerpt';
import { isAnnotation, readAnnotation } from './expression-reader';
import { extractImports } from './imports';
import { type Landmark, scanLandmarks } from './landmarks';
import { loadParser } from './load-parser';
import { withTree } from './parse';
import { buildSkeleton } from './skeleton';
import { finishLines } from './unfinished';
import { readWatchedCalls } from './watched-calls';

type Declarations = Pick<CodeFile, 'packageName' | 'packageAnnotations' | 'classes' | 'damage'>;

let loading: Promise<Parser> | undefined;

/** The reader takes any text, half-typed too, and throws only `LimitError`. */
export async function loadJavaReader(): Promise<(path: string, text: string, options: ReadOptions) => CodeFile> {
  const parser = await (loading ??= loadParser());
  return (path, text, options) => readJava(parser, path, text, options);
}

function readJava(parser: Parser, path: string, text: string, options: ReadOptions): CodeFile {
  const landmarks = scanLandmarks(text, options.watchedMethods);
  const { excerpt, repairs } = buildSkeleton(path, text, landmarks);
  const { imports, damage, remainder } = extractImports(excerpt);
  const declarations = readSkeleton(parser, remainder);
  return {
    language: 'java',
    path,
    ...declarations,
    imports,
    exports: [],
    locals: [],
    watchedCalls: readWatchedCalls(parser, path, text, landmarks),
    directives: readDirectives(path, text, landmarks),
    damage: [...repairs, ...damage, ...declarations.damage].sort((a, b) => a.start - b.start),
  };
}

function readSkeleton(parser: Parser, skeleton: Excerpt): Declarations {
  const read = (excerpt: Excerpt): Declarations => withTree(parser, excerpt, (root) => readDeclarations(root, excerpt));
  const asWritten = read(skeleton);
  const repairs = asWritten.damage.length > 0 ? finishLines(skeleton) : [];
  if (repairs.length === 0) return asWritten;
  const finished = read(skeleton.amended(repairs));
  return { ...finished, damage: [...finished.damage, ...repairs.map(({ start, end }) => ({ file: skeleton.range.file, start, end }))] };
}

function readDeclarations(root: Node, excerpt: Excerpt): Declarations {
  const classReader = new ClassReader(excerpt);
  let packageName = '';
  let packageAnnotations: Call[] = [];
  for (const node of root.namedChildren.flatMap((child) => (child.isError ? child.namedChildren : child))) {
    if (node.type === 'package_declaration') {
      packageName = excerpt.textOf(node.lastNamedChild ?? node).replace(/\s/g, '');
      packageAnnotations = node.namedChildren.filter(isAnnotation).map((annotation) => readAnnotation(annotation, excerpt));
    } else {
      classReader.read(node, undefined);
    }
  }
  return { packageName, packageAnnotations, classes: classReader.classes, damage: findDamage(root, excerpt) };
}

function readDirectives(file: string, text: string, landmarks: readonly Landmark[]): Directive[] {
  if (!text.includes('entitylint-ignore')) return [];
  return landmarks
    .filter(({ kind, start, end }) => kind === 'comment' && text.slice(start, end).includes('entitylint-ignore'))
    .map(({ start, end, unclosed }) => {
      const contentEnd = text[start + 1] === '*' && !unclosed ? end - 2 : end;
      return { file, start, end, text: text.slice(start + 2, contentEnd) };
    });
}

function findDamage(root: Node, excerpt: Excerpt): Site[] {
  const damage: Site[] = [];
  const pending = root.hasError ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const damaged = node.isError ? [] : node.children.filter((child) => child.hasError);
    if (damaged.length === 0) damage.push(excerpt.siteOf(node));
    for (const child of damaged) pending.push(child);
  }
  return damage;
}
