import type { Node } from 'web-tree-sitter';
import type { TypeNode, TypeParameter } from '../declarations';
import type { Excerpt } from './excerpt';
import { isAnnotation } from './expression-reader';
import { checkNesting } from './landmarks';

export function readType(node: Node, excerpt: Excerpt, depth: number = 0): TypeNode {
  checkNesting(depth);
  const site = excerpt.siteOf(node);
  const read = (child: Node): TypeNode => readType(child, excerpt, depth + 1);
  switch (node.type) {
    case 'type_identifier':
      return { kind: 'name', ...site, name: excerpt.textOf(node), args: [] };
    case 'void_type':
    case 'integral_type':
    case 'floating_point_type':
    case 'boolean_type':
      return { kind: 'keyword', ...site, name: excerpt.textOf(node), args: [] };
    case 'scoped_type_identifier':
      return {
        kind: 'name',
        ...site,
        name: typesIn(node)
          .map((part) => read(part).name)
          .join('.'),
        args: [],
      };
    case 'generic_type': {
      const [raw, list] = node.namedChildren;
      return { kind: 'name', ...site, name: raw ? read(raw).name : '', args: list ? typesIn(list).map(read) : [] };
    }
    case 'annotated_type':
      return typesIn(node).map(read)[0] ?? { kind: 'opaque', ...site, name: '', args: [] };
    case 'array_type': {
      const [element, dimensions] = node.namedChildren;
      return element ? withDimensions(read(element), dimensions, excerpt, site.end) : { kind: 'opaque', ...site, name: '', args: [] };
    }
    case 'wildcard': {
      const bounds = typesIn(node);
      return { kind: 'wildcard', ...site, name: '', args: bounds.length === 1 ? bounds.map(read) : [] };
    }
    default:
      return { kind: 'opaque', ...site, name: '', args: [] };
  }
}

/** Wraps a type in an array for each `[]`. Those after a name, as in `int a[]`, leave the site as it is. */
export function withDimensions(element: TypeNode, dimensions: Node | undefined, excerpt: Excerpt, end: number = element.end): TypeNode {
  const count = dimensions ? excerpt.textOf(dimensions).split('[').length - 1 : 0;
  checkNesting(count);
  let type = element;
  for (let level = 0; level < count; level++) type = { kind: 'array', file: type.file, start: type.start, end, name: '', args: [type] };
  return type;
}

export function readTypeParameters(list: Node | undefined, excerpt: Excerpt): TypeParameter[] {
  return (list ? typesIn(list) : []).map((parameter) => {
    const [name = parameter, clause] = typesIn(parameter);
    const bounds = (clause ? typesIn(clause) : []).map((bound) => readType(bound, excerpt));
    const [first] = bounds;
    if (!first) return { name: excerpt.textOf(name) };
    const end = bounds.at(-1)?.end ?? first.end;
    const bound: TypeNode = bounds.length === 1 ? first : { ...first, kind: 'intersection', end, name: '', args: bounds };
    return { name: excerpt.textOf(name), bound };
  });
}

/** The named children, less annotations and unreadable text. */
export function typesIn(node: Node): Node[] {
  return node.namedChildren.filter((child) => !isAnnotation(child) && child.type !== 'ERROR');
}
