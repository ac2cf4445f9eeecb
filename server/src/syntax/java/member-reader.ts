import type { Node } from 'web-tree-sitter';
import type { MemberDeclaration } from '../declarations';
import type { Call } from '../expressions';
import type { Excerpt } from './excerpt';
import { isAnnotation, readAnnotation, readExpression } from './expression-reader';
import { readType, withDimensions } from './type-reader';

/** A declaration's named children by node type. One call into WebAssembly gives them all. */
export class Parts {
  readonly children: readonly Node[];
  private readonly types: readonly string[];

  constructor(node: Node) {
    this.children = node.namedChildren;
    this.types = this.children.map((child) => child.type);
  }

  get(type: string): Node | undefined {
    return this.children[this.types.indexOf(type)];
  }

  all(type: string): Node[] {
    return this.children.filter((_, index) => this.types[index] === type);
  }

  /** The first child that is a type reference. */
  get type(): Node | undefined {
    return this.children[this.types.findIndex((type) => type.endsWith('_type') || type.endsWith('type_identifier'))];
  }
}

export function readModifiers(parts: Parts, excerpt: Excerpt): { modifiers: string[]; annotations: Call[] } {
  const modifiers: string[] = [];
  const annotations: Call[] = [];
  for (const child of parts.get('modifiers')?.children ?? []) {
    if (isAnnotation(child)) annotations.push(readAnnotation(child, excerpt));
    else if (child.type !== 'ERROR') modifiers.push(child.type);
  }
  return { modifiers, annotations };
}

const forms = new Map<string, MemberDeclaration['form']>([
  ['field_declaration', 'field'],
  ['constant_declaration', 'field'],
  ['formal_parameter', 'field'],
  ['spread_parameter', 'field'],
  ['method_declaration', 'method'],
  ['annotation_type_element_declaration', 'method'],
  ['constructor_declaration', 'constructor'],
  ['compact_constructor_declaration', 'constructor'],
  ['enum_constant', 'constant'],
]);

/** The members that a node of a class body or a record header declares. */
export function readMembers(node: Node, excerpt: Excerpt, componentCount: number): MemberDeclaration[] {
  const nodeType = node.type;
  const form = forms.get(nodeType);
  if (!form) return [];
  const parts = new Parts(node);
  const { modifiers, annotations } = readModifiers(parts, excerpt);
  if (nodeType === 'constant_declaration') modifiers.push(...['static', 'final'].filter((implied) => !modifiers.includes(implied)));
  const site = excerpt.siteOf(node);
  const typeNode = parts.type;
  const written = typeNode && readType(typeNode, excerpt);
  const type = written && nodeType === 'spread_parameter' ? { ...written, kind: 'array' as const, name: '', args: [written] } : written;
  const isCallable = form === 'method' || form === 'constructor';
  const parameterCount = nodeType === 'compact_constructor_declaration' ? componentCount : parametersOf(parts).length;
  const declarators = parts.all('variable_declarator').map((declarator) => new Parts(declarator));

  return (declarators.length > 0 ? declarators : [parts]).flatMap((declarator): MemberDeclaration[] => {
    const nameNode = declarator.get('identifier');
    const nameSite = nameNode && excerpt.siteOf(nameNode);
    if (!nameSite || nameSite.start === nameSite.end) return [];
    const dimensions = declarator.get('dimensions');
    const last = declarator === parts ? undefined : declarator.children.at(-1);
    const value = last === nameNode || last === dimensions ? undefined : last;
    return [
      {
        ...site,
        form,
        name: excerpt.textOf(nameNode),
        nameSite,
        modifiers,
        annotations,
        ...(type && { type: withDimensions(type, dimensions, excerpt) }),
        ...(value && { initializer: readExpression(value, excerpt) }),
        ...(isCallable && { parameterCount }),
      },
    ];
  });
}

export function parametersOf(parts: Parts): Node[] {
  const list = parts.get('formal_parameters');
  if (!list || list.endIndex - list.startIndex === '()'.length) return [];
  return list.namedChildren.filter((parameter) => parameter.type !== 'receiver_parameter');
}
