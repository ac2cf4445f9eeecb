import type { Node } from 'web-tree-sitter';
import type { ClassDeclaration, MemberDeclaration } from '../declarations';
import type { Expression } from '../expressions';
import type { Excerpt } from './excerpt';
import { readName } from './expression-reader';
import { parametersOf, Parts, readMembers, readModifiers } from './member-reader';
import { readType, readTypeParameters, typesIn } from './type-reader';

const forms = new Map<string, ClassDeclaration['form']>([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

/** Collects the classes of one file in source order. */
export class ClassReader {
  readonly classes: ClassDeclaration[] = [];
  private readonly idCounts = new Map<string, number>();

  constructor(private readonly excerpt: Excerpt) {}

  /** False when the node declares no class. */
  read(node: Node, outer: string | undefined): boolean {
    const form = forms.get(node.type);
    if (!form) return false;
    const { excerpt } = this;
    const parts = new Parts(node);
    const nameNode = parts.get('identifier');
    const name = nameNode && excerpt.textOf(nameNode);
    const body = parts.children.at(-1);
    if (!name || !body) return true;
    const id = this.uniqueId(outer ? `${outer}.${name}` : `${excerpt.range.file}#${name}`);
    const members = parametersOf(parts).flatMap((component) => readMembers(component, excerpt, 0));
    const base = readBase(parts.get('superclass'), excerpt);
    const interfaces = (parts.get('super_interfaces') ?? parts.get('extends_interfaces'))?.lastNamedChild;
    this.classes.push({
      ...excerpt.siteOf(node),
      id,
      form,
      name,
      nameSite: excerpt.siteOf(nameNode),
      bodyStart: excerpt.siteOf(body).start,
      ...(outer && { outer }),
      ...readModifiers(parts, excerpt),
      typeParameters: readTypeParameters(parts.get('type_parameters'), excerpt),
      ...(base && { base }),
      interfaces: interfaces ? typesIn(interfaces).map((type) => readType(type, excerpt)) : [],
      members,
    });
    this.readBody(body, id, members, members.length);
    return true;
  }

  private readBody(body: Node, id: string, members: MemberDeclaration[], componentCount: number): void {
    for (const child of body.namedChildren) {
      const declared = readMembers(child, this.excerpt, componentCount);
      for (const member of declared) members.push(member);
      if (declared.length > 0 || this.read(child, id)) continue;
      if (child.type === 'enum_body_declarations' || child.isError) this.readBody(child, id, members, componentCount);
    }
  }

  private uniqueId(id: string): string {
    const count = (this.idCounts.get(id) ?? 0) + 1;
    this.idCounts.set(id, count);
    return count === 1 ? id : `${id}~${count}`;
  }
}

function readBase(clause: Node | undefined, excerpt: Excerpt): ClassDeclaration['base'] {
  const written = clause && typesIn(clause)[0];
  if (!written) return undefined;
  const type = written.type === 'annotated_type' ? (typesIn(written)[0] ?? written) : written;
  const name = type.type === 'generic_type' ? (type.firstNamedChild ?? type) : type;
  const expression: Expression = readName(excerpt, name.startIndex, name.endIndex);
  return { expression, typeArguments: readType(type, excerpt).args };
}
