import ts from 'typescript';
import type { CodeFile, Directive, LocalDeclaration, ReadOptions } from '../declarations';
import type { Site } from '../site';
import { isClassNode, readClass, type ClassNode } from './classes';
import { nameText, none, ReadContext, tooDeep } from './context';
import { readCall, readExpression, readFunction } from './expressions';
import { boundNames, readExports, readImports } from './module-links';
import { readType, readTypeParameters } from './types';

interface Found {
  readonly classes: { node: ClassNode; id: string; name: string; scope: Site | undefined }[];
  readonly locals: { node: ts.Node; scope: Site | undefined }[];
  readonly calls: (ts.CallExpression | ts.NewExpression)[];
}

export function readTypeScript(path: string, text: string, options: ReadOptions): CodeFile {
  try {
    const source = ts.createSourceFile(path, text, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
    return read(new ReadContext(path, source), options);
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

function read(context: ReadContext, options: ReadOptions): CodeFile {
  const { file, source } = context;
  const found = findDeclarations(context, options);
  const { parseDiagnostics } = source as ts.SourceFile & { parseDiagnostics: readonly ts.DiagnosticWithLocation[] };
  return {
    language: 'typescript',
    path: file,
    packageName: '',
    imports: source.statements.flatMap((statement) => readImports(statement, context)),
    exports: source.statements.flatMap(readExports),
    classes: found.classes.map(({ node, id, name, scope }) => readClass(node, id, name, scope, context)),
    locals: found.locals.flatMap(({ node, scope }) => readLocals(node, scope, context)),
    watchedCalls: found.calls.map((call) => readCall(call, context)),
    packageAnnotations: none,
    directives: source.text.includes('entitylint-ignore') ? readDirectives(context) : none,
    damage: parseDiagnostics.map(({ start, length }) => ({ file, start, end: start + length })),
  };
}

function findDeclarations(context: ReadContext, { watchedMethods }: ReadOptions): Found {
  const { source, file } = context;
  const found: Found = { classes: [], locals: [], calls: [] };
  const uses = new Map<string, number>();
  // Most files declare everything at the top, and walking their function bodies would cost as much as parsing them.
  const deep =
    (source.text.match(/\bclass\b\s*(?:[^\s{<]+\s*)?(?:[{<]|extends\b|implements\b)/g)?.length ?? 0) >
      source.statements.filter(ts.isClassDeclaration).length || watchedMethods.some((name) => source.text.includes(name));

  const visit = (node: ts.Node, block: ts.Node | undefined, variableName?: string): void => {
    if (isClassNode(node)) {
      const name = node.name?.text ?? variableName ?? 'default';
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      const id = `${file}#${name}${count > 1 ? `~${count}` : ''}`;
      const scope = ts.isClassExpression(node) ? node : block;
      context.classIds.set(node, id);
      found.classes.push({ node, id, name, scope: scope && context.site(scope) });
    } else if (declaresLocals(node)) found.locals.push({ node, scope: block && context.site(block) });
    else if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && watchedMethods.includes(calledName(node) ?? ''))
      found.calls.push(node);
    if (!deep) return;
    const inner = ts.isBlock(node) || ts.isModuleBlock(node) || ts.isFunctionLike(node) ? node : block;
    const name = ts.isVariableDeclaration(node) ? nameText(node.name) : undefined;
    ts.forEachChild(node, (child) => visit(child, inner, name));
  };
  for (const statement of source.statements) visit(statement, undefined);
  return found;
}

function calledName({ expression }: ts.CallExpression | ts.NewExpression): string | undefined {
  return nameText(ts.isPropertyAccessExpression(expression) ? expression.name : expression);
}

function declaresLocals(node: ts.Node): boolean {
  return (
    ts.isVariableStatement(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isExportAssignment(node) ||
    ts.isModuleDeclaration(node) ||
    (ts.isFunctionDeclaration(node) && node.body !== undefined)
  );
}

function readLocals(node: ts.Node, scope: Site | undefined, context: ReadContext): readonly LocalDeclaration[] {
  const site = context.site(node);
  if (ts.isTypeAliasDeclaration(node)) {
    const typeParameters = readTypeParameters(node.typeParameters, context);
    return [{ form: 'alias', name: node.name.text, scope, type: readType(node.type, context), typeParameters, ...site }];
  }
  if (ts.isFunctionDeclaration(node))
    return [{ form: 'function', name: node.name?.text ?? 'default', scope, value: readFunction(node, context), ...site }];
  if (ts.isExportAssignment(node))
    return [{ form: 'constant', name: 'default', scope, value: readExpression(node.expression, context), ...site }];
  const unreadable = (name: string): LocalDeclaration => ({ form: 'variable', name, scope, ...site });
  if (ts.isModuleDeclaration(node)) return [unreadable(node.name.text)];
  if (ts.isParameter(node)) return boundNames(node.name).map(unreadable);
  if (!ts.isVariableStatement(node)) return none;
  const isConstant = (node.declarationList.flags & ts.NodeFlags.Const) !== 0;
  return node.declarationList.declarations.flatMap(({ name, initializer }) =>
    isConstant && initializer && ts.isIdentifier(name)
      ? [{ form: 'constant' as const, name: name.text, scope, value: readExpression(initializer, context), ...site }]
      : boundNames(name).map(unreadable),
  );
}

function readDirectives({ source, file }: ReadContext): Directive[] {
  const { text } = source;
  const directives = new Map<number, Directive>();
  const visit = (node: ts.Node): void => {
    if (!text.slice(node.pos, node.end).includes('entitylint-ignore')) return;
    for (const { pos, end } of [
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? none),
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? none),
    ]) {
      const comment = text.slice(pos + 2, end).replace(/\*\/$/, '');
      if (comment.includes('entitylint-ignore')) directives.set(pos, { text: comment, file, start: pos, end });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return [...directives.values()];
}
