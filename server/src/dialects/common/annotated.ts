import type { Note } from '../../analysis/finding';
import type { Dialect } from '../../model/dialect';
import type { Ancestry, AttributeMapping, ClassMapping, SourceClass } from '../../model/mapping';
import type { Symbols } from '../../symbols/symbols';
import type { Type } from '../../symbols/types';
import type { ClassDeclaration, CodeFile, Language, MemberDeclaration } from '../../syntax/declarations';
import { siteOf, type Site } from '../../syntax/site';
import type { Annotation } from './options';

/** A class with the annotations of one dialect, whether decorators, XML or a schema object state them. */
export interface AnnotatedClass {
  readonly symbols: Symbols;
  readonly id: string;
  readonly name: string;
  readonly nameSite: Site;
  readonly site: Site;
  readonly language: Language;
  readonly annotations: readonly Annotation[];
  readonly members: readonly AnnotatedMember[];
  readonly ancestry: Omit<Ancestry, 'joins'>;
  readonly gap?: Note;
  readonly code?: CodeFile;
  readonly declaration?: ClassDeclaration;
  readonly source?: SourceClass;
  readonly qualifiedName?: string;
  readonly damagedWords?: ReadonlySet<string>;
}

export interface AnnotatedMember {
  readonly name: string;
  readonly nameSite: Site;
  readonly site: Site;
  readonly form: AttributeMapping['form'];
  /** In the order in which they are written. */
  readonly annotations: readonly Annotation[];
  readonly gap?: Note;
  readonly declaration?: MemberDeclaration;
  /** Undefined when no type is written. */
  readonly type: Type | undefined;
  readonly absentFrom?: AttributeMapping['absentFrom'];
}

export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

export function classBasics(
  annotated: AnnotatedClass,
  dialect: Dialect,
  role: ClassMapping['role'],
  joins: Ancestry['joins'],
): Draft<ClassMapping> {
  const { id, language, name, nameSite, site, source, qualifiedName, gap, damagedWords, annotations, ancestry } = annotated;
  const markers = annotations.map(({ marker }) => marker);
  return {
    id,
    dialect,
    language,
    role,
    name,
    nameSite,
    site,
    markers,
    source,
    qualifiedName,
    ancestry: { joins, ...ancestry },
    attributes: [],
    gap,
    damagedWords,
  };
}

/** Optional facts are added only when they are there, as a large model holds very many of these. */
export function attributeBasics(
  member: AnnotatedMember,
  kind: AttributeMapping['kind'],
  main: Annotation | undefined,
  type: AttributeMapping['type'],
): Draft<AttributeMapping> {
  const { name, nameSite, site, form, declaration, annotations } = member;
  const attribute: Draft<AttributeMapping> = {
    name,
    kind,
    nameSite,
    site,
    form,
    marker: main?.marker,
    markers: annotations.map(({ marker }) => marker),
    type,
    typeSite: declaration?.type && siteOf(declaration.type),
    column: undefined,
  };
  if (member.gap) attribute.gap = member.gap;
  if (member.absentFrom) attribute.absentFrom = member.absentFrom;
  if (form !== 'member' && declaration) attribute.member = declaration.nameSite;
  return attribute;
}

/** Copies the entries that have a value. */
export function assignDefined<T extends object>(target: T, values: Partial<T>): T {
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) target[key] = value;
  }
  return target;
}
