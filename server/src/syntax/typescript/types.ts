import ts from 'typescript';
import type { TypeNode, TypeParameter } from '../declarations';
import { none, type ReadContext } from './context';

export function readType(node: ts.TypeNode, context: ReadContext): TypeNode {
  context.enter();
  return context.leave(convert(node, context));
}

export function readTypes(nodes: readonly ts.TypeNode[] | undefined, context: ReadContext): readonly TypeNode[] {
  return nodes ? nodes.map((node) => readType(node, context)) : none;
}

export function readTypeParameters(
  nodes: readonly ts.TypeParameterDeclaration[] | undefined,
  context: ReadContext,
): readonly TypeParameter[] {
  if (!nodes) return none;
  return nodes.map((node) => ({
    name: node.name.text,
    bound: node.constraint && readType(node.constraint, context),
    fallback: node.default && readType(node.default, context),
  }));
}

function convert(node: ts.TypeNode, context: ReadContext): TypeNode {
  const keyword = node.kind >= ts.SyntaxKind.FirstKeyword && node.kind <= ts.SyntaxKind.LastKeyword && ts.tokenToString(node.kind);
  if (keyword) return typeNode(node, context, 'keyword', keyword);
  if (ts.isTypeReferenceNode(node)) return typeNode(node, context, 'name', dottedName(node.typeName), node.typeArguments);
  if (ts.isExpressionWithTypeArguments(node))
    return typeNode(node, context, 'name', node.expression.getText(context.source), node.typeArguments);
  if (ts.isArrayTypeNode(node)) return typeNode(node, context, 'array', '', [node.elementType]);
  if (ts.isUnionTypeNode(node)) return typeNode(node, context, 'union', '', node.types);
  if (ts.isIntersectionTypeNode(node)) return typeNode(node, context, 'intersection', '', node.types);
  if (ts.isParenthesizedTypeNode(node) || (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)) {
    return { ...readType(node.type, context), start: context.start(node), end: node.end };
  }
  if (ts.isLiteralTypeNode(node)) return typeNode(node, context, 'keyword', literalKeyword(node.literal));
  if (ts.isTemplateLiteralTypeNode(node)) return typeNode(node, context, 'keyword', 'string');
  return ts.isTypeLiteralNode(node) ? typeNode(node, context, 'object', '') : typeNode(node, context, 'opaque', runtimeName(node));
}

/** The constructor that decorator metadata gives for a type of this form, whatever the type stands for. */
function runtimeName(node: ts.TypeNode): string {
  if (ts.isTupleTypeNode(node)) return 'Array';
  if (ts.isFunctionTypeNode(node)) return 'Function';
  return ts.isIndexedAccessTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isTypeQueryNode(node) || ts.isMappedTypeNode(node)
    ? 'Object'
    : '';
}

function typeNode(node: ts.Node, context: ReadContext, kind: TypeNode['kind'], name: string, args?: readonly ts.TypeNode[]): TypeNode {
  return { kind, name, args: readTypes(args, context), file: context.file, start: context.start(node), end: node.end };
}

function dottedName(name: ts.EntityName): string {
  return ts.isIdentifier(name) ? name.text : `${dottedName(name.left)}.${name.right.text}`;
}

function literalKeyword(literal: ts.Node): string {
  if (ts.isStringLiteralLike(literal)) return 'string';
  if (literal.kind === ts.SyntaxKind.NullKeyword) return 'null';
  return literal.kind === ts.SyntaxKind.TrueKeyword || literal.kind === ts.SyntaxKind.FalseKeyword ? 'boolean' : 'number';
}
