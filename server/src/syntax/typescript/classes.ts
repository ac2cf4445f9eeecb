import ts from 'typescript';
import type { ClassDeclaration, MemberDeclaration } from '../declarations';
import type { Call } from '../expressions';
import type { Site } from '../site';
import { nameText, none, type ReadContext } from './context';
import { readDecorator, readExpression } from './expressions';
import { readType, readTypeParameters, readTypes } from './types';

export type ClassNode = ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration;

export function isClassNode(node: ts.Node): node is ClassNode {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node);
}

export function readClass(node: ClassNode, id: string, name: string, scope: Site | undefined, context: ReadContext): ClassDeclaration {
  const clauses = ts.isEnumDeclaration(node) ? none : (node.heritageClauses ?? none);
  const extendsClause = ts.isClassLike(node) ? clauses.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword) : undefined;
  const base = extendsClause?.types[0];
  const start = context.start(node);
  return {
    id,
    form: ts.isClassLike(node) ? 'class' : ts.isEnumDeclaration(node) ? 'enum' : 'interface',
    name,
    nameSite: node.name ? context.site(node.name) : { file: context.file, start, end: node.members.pos },
    bodyStart: node.members.pos - 1,
    scope,
    modifiers: readModifiers(node.modifiers),
    annotations: readDecorators(node.modifiers, context),
    typeParameters: ts.isEnumDeclaration(node) ? none : readTypeParameters(node.typeParameters, context),
    base: base && { expression: readExpression(base.expression, context), typeArguments: readTypes(base.typeArguments, context) },
    interfaces: clauses.flatMap((clause) => (clause === extendsClause ? none : readTypes(clause.types, context))),
    members: readMembers(node.members, context),
    file: context.file,
    start,
    end: node.end,
  };
}

function readModifiers(modifiers: readonly ts.ModifierLike[] | undefined): readonly string[] {
  if (!modifiers || modifiers.every(ts.isDecorator)) return none;
  return modifiers.filter(ts.isModifier).map((modifier) => ts.tokenToString(modifier.kind) ?? '');
}

function readDecorators(modifiers: readonly ts.ModifierLike[] | undefined, context: ReadContext): readonly Call[] {
  return modifiers ? modifiers.filter(ts.isDecorator).map((decorator) => readDecorator(decorator, context)) : none;
}

function readMembers(nodes: readonly ts.NamedDeclaration[], context: ReadContext): MemberDeclaration[] {
  const members: MemberDeclaration[] = [];
  for (const node of nodes) {
    if (ts.isConstructorDeclaration(node)) members.push(...readConstructor(node, context));
    else {
      const form = memberForm(node);
      const member = form && readMember(node, form, context);
      if (member) members.push(member);
    }
  }
  return members;
}

function memberForm(node: ts.Node): MemberDeclaration['form'] | undefined {
  if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) return 'field';
  if (ts.isMethodDeclaration(node)) return 'method';
  if (ts.isGetAccessor(node)) return 'getter';
  if (ts.isSetAccessor(node)) return 'setter';
  return ts.isEnumMember(node) ? 'constant' : undefined;
}

type MemberNode = ts.NamedDeclaration & Partial<Pick<ts.PropertyDeclaration, 'modifiers' | 'type' | 'questionToken' | 'initializer'>>;

function readMember(node: MemberNode, form: MemberDeclaration['form'], context: ReadContext): MemberDeclaration | undefined {
  const name = nameText(node.name);
  if (!name || !node.name) return undefined;
  const quote = ts.isStringLiteralLike(node.name) ? 1 : 0;
  const { file } = context;
  return {
    form,
    name,
    nameSite: { file, start: context.start(node.name) + quote, end: node.name.end - quote },
    modifiers: readModifiers(node.modifiers),
    annotations: readDecorators(node.modifiers, context),
    type: node.type && readType(node.type, context),
    optional: node.questionToken !== undefined,
    initializer: node.initializer && readExpression(node.initializer, context),
    file,
    start: context.start(node),
    end: node.end,
  };
}

function mayReturn(statement: ts.Statement | undefined): boolean {
  if (!statement || ts.isReturnStatement(statement)) return statement !== undefined;
  const inner = ts.isIfStatement(statement)
    ? [statement.thenStatement, statement.elseStatement]
    : ts.isBlock(statement)
      ? statement.statements
      : none;
  return inner.some(mayReturn);
}

function readConstructor(node: ts.ConstructorDeclaration, context: ReadContext): MemberDeclaration[] {
  const statements = node.body?.statements ?? none;
  const exit = statements.findIndex(mayReturn);
  const assignments = (exit < 0 ? statements : statements.slice(0, exit)).flatMap((statement) => {
    const assignment = ts.isExpressionStatement(statement) && statement.expression;
    if (!assignment || !ts.isBinaryExpression(assignment) || assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return [];
    const { left, right } = assignment;
    if (!ts.isPropertyAccessExpression(left) || left.expression.kind !== ts.SyntaxKind.ThisKeyword) return [];
    // The ORMs construct with no arguments, so a parameter stands for its default.
    const fallback = ts.isIdentifier(right)
      ? node.parameters.find(({ name }) => ts.isIdentifier(name) && name.text === right.text)?.initializer
      : undefined;
    return [{ name: left.name.text, value: readExpression(fallback ?? right, context), statement: context.site(statement) }];
  });
  const site = context.site(node);
  const properties = node.parameters.filter((parameter) => readModifiers(parameter.modifiers).length > 0);
  return [
    {
      form: 'constructor',
      name: 'constructor',
      nameSite: site,
      modifiers: none,
      annotations: none,
      parameterCount: node.parameters.length,
      assignments,
      ...site,
    },
    ...properties.flatMap((parameter) => readMember(parameter, 'field', context) ?? []),
  ];
}
