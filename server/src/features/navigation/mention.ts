import type { Attribute, Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { AttributeMapping } from '../../model/mapping';
import type { Column } from '../../model/table';
import type { Site } from '../../syntax/site';

/** One name in a mapping or query, and what it refers to. Completion, navigation and rename all work from these. */
export interface Mention {
  readonly name: string;
  /** Where the name is written, which for a constant is its declaration; where it is used, when it is computed. */
  readonly site: Site;
  /** It is worked out from pieces, and so cannot be edited. */
  readonly computed?: boolean;
  /** It is the name by which XML or a schema object maps the attribute. */
  readonly declares?: boolean;
  /** Undefined when the name means nothing that we know. */
  readonly referent: Referent | undefined;
  /** What could stand here. Long lists are narrowed by what has been typed. */
  choices(typed: string): Choice[];
}

export type Referent =
  | { readonly kind: 'attribute'; readonly mapping: AttributeMapping }
  | { readonly kind: 'column'; readonly column: Column }
  /** The site is the name of the class, or of the mapping where there is no class. */
  | { readonly kind: 'class' | 'file'; readonly site: Site };

export const Fit = { best: 0, good: 1, poor: 2 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

export interface Choice {
  readonly name: string;
  readonly kind: 'attribute' | 'association' | 'column' | 'class' | 'variable' | 'file';
  readonly fit: Fit;
  readonly detail?: string;
}

/** Picks the strings worth resolving, which keeps a search of the whole workspace cheap. */
export type Sieve = (fact: Fact<string>) => boolean;

export function attributeReferent(attribute: Pick<Attribute, 'mapping'> | undefined): Referent | undefined {
  return attribute && { kind: 'attribute', mapping: attribute.mapping };
}

export function entityReferent(entity: Entity | undefined): Referent | undefined {
  return entity && { kind: 'class', site: entity.mapping.source?.nameSite ?? entity.mapping.nameSite };
}

export function attributeChoice({ kind, type, association }: Attribute, name: string, fit: Fit): Choice {
  const typeName = type.element.name === 'unknown' ? '' : type.element.name;
  return {
    name,
    kind: association ? 'association' : 'attribute',
    fit,
    detail: [kind === 'basic' ? '' : kind, typeName].filter(Boolean).join(' '),
  };
}

/** The attribute that a name stands for, directly or through its column. */
export function attributeMeant(referent: Referent | undefined): AttributeMapping | undefined {
  return referent?.kind === 'attribute' ? referent.mapping : referent?.kind === 'column' ? referent.column.attribute?.mapping : undefined;
}
