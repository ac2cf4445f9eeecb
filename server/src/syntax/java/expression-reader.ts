import type { Node } from 'web-tree-sitter';
import type { Call, Entry, Expression } from '../expressions';
import { limits } from '../limits';
import type { Excerpt } from './excerpt';
import { readNumber, readStringText } from './literals';

const word = String.raw`[\p{ID_Continue}$]+`;
const dottedName = new RegExp(String.raw`^${word}(?:\s*\.\s*${word}){0,${limits.nesting}}$`, 'u');
const words = new RegExp(word, 'gu');
const valuePreservingCast = /^(?:String|int|long|short|byte|double|float)$/;

/** Reads what a constant expression or an annotation's value can be. All else is opaque. */
export function readExpression(node: Node, excerpt: Excerpt, depth: number = 0): Expression {
  const site = excerpt.siteOf(node);
  const opaque = { kind: 'opaque', ...site } as const;
  if (depth > 2 * limits.nesting) return opaque;
  const read = (child: Node | null | undefined): Expression => (child ? readExpression(child, excerpt, depth + 1) : opaque);
  const { type } = node;
  switch (type) {
    case 'string_literal':
      return { kind: 'string', ...site, text: readStringText(excerpt.source, site) };
    case 'true':
    case 'false':
      return { kind: 'literal', ...site, value: type === 'true' };
    case 'null_literal':
      return { kind: 'literal', ...site, value: null };
    case 'identifier':
    case 'field_access':
      return readName(excerpt, node.startIndex, node.endIndex);
    case 'class_literal':
      return readName(excerpt, node.startIndex, node.firstChild?.endIndex ?? node.startIndex);
    case 'annotation':
    case 'marker_annotation':
      return readAnnotation(node, excerpt, depth);
    case 'element_value_array_initializer':
      return { kind: 'array', ...site, items: node.namedChildren.map(read) };
    case 'parenthesized_expression':
      return read(node.firstNamedChild);
    case 'cast_expression':
      return valuePreservingCast.test(excerpt.textOf(node.firstNamedChild ?? node)) ? read(node.lastNamedChild) : opaque;
    case 'ternary_expression':
      return { kind: 'operation', ...site, operator: '?:', operands: node.namedChildren.map(read) };
    case 'unary_expression': {
      const operator = excerpt.text.charAt(node.startIndex);
      const operand = read(node.lastNamedChild);
      const isNegative = operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number';
      return isNegative ? { ...operand, ...site, value: -operand.value } : { kind: 'operation', ...site, operator, operands: [operand] };
    }
    case 'binary_expression': {
      const operator = operatorOf(node);
      return { kind: 'operation', ...site, operator, operands: operandsOf(node, operator).map(read) };
    }
    default: {
      const value = /_(?:integer|point)_literal$/.test(type) ? readNumber(excerpt.textOf(node)) : NaN;
      return Number.isNaN(value) ? opaque : { kind: 'literal', ...site, value };
    }
  }
}

/** A dotted name as a chain of accesses. It is cut from the text, as each node would cost calls into WebAssembly. */
export function readName(excerpt: Excerpt, from: number, to: number): Expression {
  const written = excerpt.text.slice(from, to);
  let chain: Expression | undefined;
  for (const { 0: part, index } of dottedName.test(written) ? written.matchAll(words) : []) {
    const site = excerpt.site(from + index, from + index + part.length);
    const name = site.end > site.start ? part : '';
    if (!name && !chain) break;
    const key = { kind: 'string', ...site, text: { kind: 'text', ...site, value: name } } as const;
    chain = chain ? { kind: 'access', ...site, start: chain.start, object: chain, key } : { kind: 'identifier', ...site, name };
  }
  return chain ?? { kind: 'opaque', ...excerpt.site(from, to) };
}

export function isAnnotation(node: Node): boolean {
  return node.type.endsWith('annotation');
}

export function readAnnotation(node: Node, excerpt: Excerpt, depth: number = 0): Call {
  const [name = node, ...rest] = node.namedChildren;
  const list = rest.find((child) => child.type === 'annotation_argument_list');
  return {
    kind: 'call',
    form: 'annotation',
    ...excerpt.siteOf(node),
    callee: readName(excerpt, name.startIndex, name.endIndex),
    args: list && readAnnotationArguments(list, excerpt, depth + 1),
  };
}

function readAnnotationArguments(list: Node, excerpt: Excerpt, depth: number): Expression[] {
  const children = list.namedChildren.flatMap((child) => (child.isError ? [child, ...child.namedChildren.filter(isPair)] : child));
  const entries = children.filter(isPair).map((pair) => readEntry(pair, excerpt, depth));
  const [first] = entries;
  if (first) return [{ kind: 'object', file: first.file, start: first.start, end: entries.at(-1)?.end ?? first.end, entries }];
  const [value] = children;
  if (!value) return [];
  if (children.length === 1) return [readExpression(value, excerpt, depth)];
  return [{ kind: 'opaque', ...excerpt.site(value.startIndex, list.endIndex - 1) }];
}

function isPair(node: Node): boolean {
  return node.type === 'element_value_pair';
}

function readEntry(pair: Node, excerpt: Excerpt, depth: number): Entry {
  const [key = pair, ...values] = pair.namedChildren;
  const [value = pair] = values;
  return {
    ...excerpt.siteOf(pair),
    key: excerpt.textOf(key),
    keyEnd: excerpt.siteOf(key).end,
    value:
      values.length === 1 ? readExpression(value, excerpt, depth) : { kind: 'opaque', ...excerpt.site(value.startIndex, pair.endIndex) },
  };
}

function operatorOf(node: Node): string {
  return node.childForFieldName('operator')?.type ?? '';
}

/** A chain of `+` is one list, however long. */
function operandsOf(node: Node, operator: string): (Node | null)[] {
  const operands = [node.childForFieldName('right')];
  let left = node.childForFieldName('left');
  while (operator === '+' && left?.type === 'binary_expression' && operatorOf(left) === '+') {
    operands.push(left.childForFieldName('right'));
    left = left.childForFieldName('left');
  }
  return [left, ...operands.reverse()];
}
