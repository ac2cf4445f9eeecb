import { isAssociation, isToMany, oppositeKind, type Association, type Entity } from '../../model/entity';
import { membersOf } from '../../symbols/members';
import type { TextEdit } from '../../syntax/edits';
import { touches } from '../../syntax/site';
import type { Engine, Project } from '../navigation/project';
import { entitiesAround } from '../navigation/search';
import { keepingSchema, sameNames } from '../rename/keep-schema';
import { isMemberName } from '../rename/obstacles';
import { Refusal } from '../rename/refusal';
import { render } from '../rename/trial';
import { codeInverse } from './code-inverse';
import type { Inverse } from './new-inverse';
import { schemaInverse } from './schema-inverse';
import { xmlInverse } from './xml-inverse';

export interface Refactoring {
  readonly title: string;
  /** Undefined when they cannot be written without changing the schema. */
  edits(): TextEdit[] | undefined;
}

/** Offered anywhere on an owning association that has no other end yet. */
export function addInverseAt(project: Project, file: string, offset: number): Refactoring | undefined {
  const { engine } = project;
  const { model } = engine;
  const isHere = ({ mapping: { site, member } }: Association): boolean =>
    touches(site, file, offset) || (member !== undefined && touches(member, file, offset));
  const [owner, ...others] = entitiesAround(engine, file).flatMap(({ own }) => own.filter(isAssociation).filter(isHere));
  // An association that several entities inherit would need an inverse for each.
  if (!owner || others.length > 0 || !lacksInverse(engine, owner)) return undefined;
  const target = model.targetEntity(owner);
  if (!target || target.mapping.damagedWords || target.dialect.family !== owner.entity.dialect.family) return undefined;
  const kind = oppositeKind[owner.kind];
  const inverse: Inverse = { owner, target, kind, name: freeName(engine, owner, target, isToMany(kind)) };
  const { marker, language } = target.mapping;
  const edits =
    language === 'xml' ? xmlInverse(engine, inverse) : marker?.form === 'object' ? schemaInverse(engine, inverse) : codeInverse(inverse);
  if (!edits) return undefined;
  const write = (): TextEdit[] | undefined => {
    // JPA names a join table's column after the inverse side, once there is one.
    if (owner.kind !== 'many-to-many' && !owner.association.joinTable) return render(project, edits);
    try {
      return keepingSchema(project, { edits, nameAfter: sameNames });
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  return { title: `Add the inverse side ${target.name}.${inverse.name}`, edits: write };
}

function lacksInverse({ model }: Engine, owner: Association): boolean {
  const { owning, treeRole } = owner.association;
  if (owning !== true || treeRole || owner.kind === 'one-to-many' || model.pairs.otherEnd(owner)) return false;
  const named = model.pairs.namedEnd(owner);
  if (named && (named.kind !== 'absent' || !isMemberName(named.name, false))) return false;
  // JPA names the column after the inverse side, so a default that is unknown could not be kept.
  const tables =
    owner.entity.dialect.family === 'jpa' ? model.layout(owner.entity).others.filter(({ attribute }) => attribute === owner) : [];
  return tables.every(({ columns }) =>
    columns.every(({ role, name, mapping }) => role !== 'owner' || name !== undefined || mapping?.name !== undefined),
  );
}

function freeName({ symbols, model }: Engine, owner: Association, target: Entity, isMany: boolean): string {
  const family = [target, ...model.descendants(target)];
  const members = family.flatMap(({ attributes, mapping: { source } }) => [
    ...attributes.map(({ name }) => name),
    ...(source
      ? [
          ...membersOf(symbols, source.id).names,
          ...(symbols.sources.declarationOf(source.id)?.declaration.members.map(({ name }) => name) ?? []),
        ]
      : []),
  ]);
  const noun = owner.entity.name.replace(/(?<=.)Entity$/, '');
  const inNumber = isMany ? plural(noun) : noun;
  const plain = inNumber.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  const isFree = (name: string | undefined): name is string =>
    name !== undefined && !members.includes(name) && isMemberName(name, target.mapping.source?.language === 'java');
  let name = [owner.association.otherEnd?.value, plain, owner.name + inNumber].find(isFree);
  for (let number = 2; name === undefined; number++) name = [`${plain}${number}`, `inverse${number}`].find(isFree);
  return name;
}

function plural(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(?:s|x|z|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}
