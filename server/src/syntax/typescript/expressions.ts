import ts from 'typescript';
import type { Binding, Call, Entry, Expression, FunctionLiteral, Statement } from '../expressions';
import { nameText, none, type ReadContext } from './context';
import { readString } from './strings';
import { readTypes } from './types';

const { SyntaxKind } = ts;

export function readExpression(node: ts.Expression, context: ReadContext): Expression {
  context.enter();
  return context.leave(convert(node, context));
}

export function readDecorator(node: ts.Decorator, context: ReadContext): Call {
  const { expression } = node;
  const called = ts.isCallExpression(expression);
  return {
    kind: 'call',
    form: 'annotation',
    callee: readExpression(called ? expression.expression : expression, context),
    args: called ? readAll(expression.arguments, context) : undefined,
    typeArguments: undefined,
    file: context.file,
    start: context.start(node),
    end: node.end,
  };
}

export function readCall(node: ts.CallExpression | ts.NewExpression, context: ReadContext): Call {
  return {
    kind: 'call',
    form: ts.isNewExpression(node) ? 'new' : 'call',
    callee: readExpression(node.expression, context),
    args: node.arguments && readAll(node.arguments, context),
    typeArguments: node.typeArguments && readTypes(node.typeArguments, context),
    file: context.file,
    start: context.start(node),
    end: node.end,
  };
}

export function readFunction(node: ts.FunctionLikeDeclaration, context: ReadContext): FunctionLiteral {
  const { body } = node;
  return {
    kind: 'function',
    parameters: node.parameters.map((parameter) => readBinding(parameter, context)),
    body: !body
      ? [{ kind: 'opaque' }]
      : ts.isBlock(body)
        ? readBlock(body, context)
        : [{ kind: 'return', value: readExpression(body, context) }],
    file: context.file,
    start: context.start(node),
    end: node.end,
  };
}

function readAll(nodes: readonly ts.Expression[], context: ReadContext): readonly Expression[] {
  return nodes.length === 0 ? none : nodes.map((node) => readExpression(node, context));
}

function convert(node: ts.Expression, context: ReadContext): Expression {
  if (ts.isStringLiteralLike(node)) return readString(node, context);
  const { file } = context;
  const { end } = node;
  const start = context.start(node);
  if (ts.isIdentifier(node)) {
    return node.text === 'undefined'
      ? { kind: 'literal', value: undefined, file, start, end }
      : { kind: 'identifier', name: node.text, file, start, end };
  }
  if (ts.isObjectLiteralExpression(node))
    return { kind: 'object', entries: node.properties.map((entry) => readEntry(entry, context)), file, start, end };
  if (ts.isNumericLiteral(node)) return { kind: 'literal', value: Number(node.text), file, start, end };
  if (node.kind === SyntaxKind.TrueKeyword) return { kind: 'literal', value: true, file, start, end };
  if (node.kind === SyntaxKind.FalseKeyword) return { kind: 'literal', value: false, file, start, end };
  if (node.kind === SyntaxKind.NullKeyword) return { kind: 'literal', value: null, file, start, end };
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return readFunction(node, context);
  if (ts.isPropertyAccessExpression(node)) {
    return {
      kind: 'access',
      object: readExpression(node.expression, context),
      key: readString(node.name, context, 0, 0),
      file,
      start,
      end,
    };
  }
  if (ts.isElementAccessExpression(node)) {
    return {
      kind: 'access',
      object: readExpression(node.expression, context),
      key: readExpression(node.argumentExpression, context),
      file,
      start,
      end,
    };
  }
  if (ts.isArrayLiteralExpression(node)) return { kind: 'array', items: readAll(node.elements, context), file, start, end };
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return readCall(node, context);
  if (ts.isSpreadElement(node)) return { kind: 'spread', operand: readExpression(node.expression, context), file, start, end };
  if (isTransparent(node)) return readExpression(node.expression, context);
  const id = context.classIds.get(node);
  if (id) return { kind: 'class', id, file, start, end };
  const operation = readOperation(node, context);
  return operation ? { kind: 'operation', ...operation, file, start, end } : { kind: 'opaque', file, start, end };
}

function isTransparent(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

function readOperation(node: ts.Expression, context: ReadContext): { operator: string; operands: readonly Expression[] } | undefined {
  if (ts.isBinaryExpression(node)) {
    const operands = [node.right];
    let { left } = node;
    // A long concatenation is flat, so that it does not count as nesting.
    while (
      node.operatorToken.kind === SyntaxKind.PlusToken &&
      ts.isBinaryExpression(left) &&
      left.operatorToken.kind === SyntaxKind.PlusToken
    ) {
      operands.push(left.right);
      left = left.left;
    }
    return { operator: ts.tokenToString(node.operatorToken.kind) ?? '', operands: readAll([left, ...operands.reverse()], context) };
  }
  if (ts.isConditionalExpression(node))
    return { operator: '?:', operands: readAll([node.condition, node.whenTrue, node.whenFalse], context) };
  if (ts.isPrefixUnaryExpression(node))
    return { operator: ts.tokenToString(node.operator) ?? '', operands: readAll([node.operand], context) };
  if (ts.isTypeOfExpression(node)) return { operator: 'typeof', operands: readAll([node.expression], context) };
  if (ts.isDeleteExpression(node)) return { operator: 'delete', operands: readAll([node.expression], context) };
  if (!ts.isTemplateExpression(node)) return undefined;
  const rest = node.templateSpans.flatMap(({ expression, literal }) => [
    readExpression(expression, context),
    readString(literal, context, 1, ts.isTemplateTail(literal) ? 1 : 2),
  ]);
  return { operator: 'template', operands: [readString(node.head, context, 1, 2), ...rest] };
}

function readEntry(node: ts.ObjectLiteralElementLike, context: ReadContext): Entry {
  const { file } = context;
  const { end } = node;
  const start = context.start(node);
  if (ts.isSpreadAssignment(node)) {
    return {
      key: undefined,
      keyEnd: start,
      value: { kind: 'spread', operand: readExpression(node.expression, context), file, start, end },
      file,
      start,
      end,
    };
  }
  const key = ts.isComputedPropertyName(node.name) ? readExpression(node.name.expression, context) : (nameText(node.name) ?? '');
  let value: Expression;
  if (ts.isPropertyAssignment(node)) value = readExpression(node.initializer, context);
  else if (ts.isShorthandPropertyAssignment(node)) value = readExpression(node.name, context);
  else value = ts.isMethodDeclaration(node) ? readFunction(node, context) : { kind: 'opaque', file, start, end };
  return { key, keyEnd: node.name.end, value, file, start, end };
}

function readBinding(node: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement, context: ReadContext): Binding {
  const isVariable = ts.isVariableDeclaration(node);
  const rest = !isVariable && node.dotDotDotToken !== undefined;
  const fallback = !isVariable && node.initializer ? readExpression(node.initializer, context) : undefined;
  if (ts.isIdentifier(node.name)) return { name: node.name.text, rest, fallback };
  const isList = ts.isArrayBindingPattern(node.name);
  const fields = node.name.elements.flatMap((element, index) => {
    if (!ts.isBindingElement(element)) return [];
    const key = element.propertyName ?? element.name;
    const written = !isList && ts.isIdentifier(key) ? readString(key, context, 0, 0).text : undefined;
    const value = isList ? String(index) : (nameText(key) ?? '');
    return [
      {
        key: written ?? { kind: 'text' as const, value, computed: true as const, ...context.site(key) },
        binding: readBinding(element, context),
      },
    ];
  });
  return { fields, rest, fallback };
}

function readBlock(node: ts.Statement | undefined, context: ReadContext): readonly Statement[] {
  if (!node) return none;
  context.enter();
  return context.leave(
    ts.isBlock(node) ? node.statements.flatMap((statement) => readBlock(statement, context)) : readStatement(node, context),
  );
}

function readStatement(node: ts.Statement, context: ReadContext): readonly Statement[] {
  if (ts.isExpressionStatement(node)) return [{ kind: 'evaluate', value: readExpression(node.expression, context) }];
  if (ts.isReturnStatement(node)) return [{ kind: 'return', value: node.expression && readExpression(node.expression, context) }];
  if (ts.isThrowStatement(node)) return [{ kind: 'throw' }];
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.map((variable) => ({
      kind: 'declare',
      binding: readBinding(variable, context),
      value: variable.initializer && readExpression(variable.initializer, context),
    }));
  }
  if (ts.isIfStatement(node)) {
    const condition = readExpression(node.expression, context);
    return [{ kind: 'if', condition, then: readBlock(node.thenStatement, context), otherwise: readBlock(node.elseStatement, context) }];
  }
  const item = ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer) && node.initializer.declarations[0];
  if (item)
    return [
      {
        kind: 'each',
        binding: readBinding(item, context),
        items: readExpression(node.expression, context),
        body: readBlock(node.statement, context),
      },
    ];
  if (ts.isFunctionDeclaration(node)) return [{ kind: 'declare', binding: { name: node.name?.text }, value: readFunction(node, context) }];
  const id = ts.isClassDeclaration(node) && context.classIds.get(node);
  if (id) return [{ kind: 'declare', binding: { name: node.name?.text }, value: { kind: 'class', id, ...context.site(node) } }];
  return ts.isEmptyStatement(node) || ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) ? none : [{ kind: 'opaque' }];
}
