import { rewrite, together } from '../../model/changes';
import type { Category } from '../../model/declared-type';
import type { Change, Spelling } from '../../model/dialect';
import type { Attribute, Entity } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import type { AssociationKind } from '../../model/mapping';
import type { Column } from '../../model/table';
import type { Code } from '../../syntax/edits';
import { siteOf, type Site } from '../../syntax/site';
import { annotationOfKind, BaseSpelling, classCode, options, selectorCode } from '../common/spelling';

const typeNames: Partial<Record<Category, string>> = {
  text: 'varchar',
  integer: 'int',
  number: 'int',
  long: 'bigint',
  uuid: 'uuid',
  json: 'simple-json',
};
/** A constructor lets the driver choose where databases differ. */
const constructors: Partial<Record<Category, string>> = { boolean: 'Boolean', timestamp: 'Date' };

export class TypeormSpelling extends BaseSpelling implements Spelling {
  readonly words = { entity: '@Entity()', id: '@PrimaryGeneratedColumn()', mappedBy: 'inverse selector' };

  constructor() {
    super('typeorm');
  }

  pairWith(attribute: Attribute, other: Attribute, side: 'inverse' | 'owner'): Change {
    const { marker, association } = attribute.mapping;
    const given = association?.otherEnd;
    const join =
      side === 'inverse' ? this.remove(markerNamed(attribute.mapping, attribute.kind === 'many-to-many' ? 'JoinTable' : 'JoinColumn')) : [];
    if (given?.value === other.path) return join;
    if (marker?.form !== 'annotation') return together(this.option(marker, 'inverseSide', other.path), join);
    const value = attribute.mapping.target?.text ? other.path : selectorCode(other);
    return together(
      rewrite(given, other.path) ?? [
        { op: marker.positional > 1 ? 'replaceArgument' : 'insertArgument', at: siteOf(marker), index: 1, value },
      ],
      join,
    );
  }

  makeOwner(attribute: Attribute): Change {
    const [name, wrong] = attribute.kind === 'many-to-many' ? ['JoinTable', 'JoinColumn'] : ['JoinColumn', 'JoinTable'];
    if (attribute.mapping.form === 'object') return this.option(attribute.mapping.marker, `j${name.slice(1)}`, true);
    const misplaced = markerNamed(attribute.mapping, wrong);
    return misplaced?.form === 'annotation'
      ? [{ op: 'renameAnnotation', at: siteOf(misplaced), to: this.reference(attribute, name) }]
      : this.annotate(attribute, name);
  }

  renameColumn({ attribute, mapping, role, keyWidth }: Column, name: string): Change {
    if (attribute?.parent || role === 'tree') return undefined;
    if (mapping?.marker) return this.option(mapping.marker, 'name', name);
    return attribute && role === 'join' && keyWidth === 1 ? this.annotate(attribute, 'JoinColumn', options({ name })) : undefined;
  }

  renameLinkTable(attribute: Attribute, name: string): Change {
    return this.option(attribute.association?.joinTable?.marker, 'name', name);
  }

  renameTable({ mapping }: Entity, name: string): Change {
    const { marker, table } = mapping;
    if (marker?.form !== 'annotation') return this.option(marker, 'tableName', name);
    return rewrite(table?.name, name) ?? (table?.name ? undefined : [{ op: 'insertArgument', at: siteOf(marker), index: 0, value: name }]);
  }

  /** TypeORM creates the column twice whether or not it writes it. */
  makeReadOnly(): Change {
    return undefined;
  }

  setNullable({ mapping }: Attribute, nullable: boolean): Change {
    return this.option(mapping.marker, 'nullable', nullable === (mapping.association !== undefined) ? undefined : nullable);
  }

  setTarget({ mapping }: Attribute, target: Entity): Change {
    const { marker } = mapping;
    const asName = mapping.target?.text && rewrite(mapping.target.text, target.name);
    return (
      asName ??
      (marker?.form === 'annotation' ? [{ op: 'replaceArgument', at: siteOf(marker), index: 0, value: classCode(target) }] : undefined)
    );
  }

  setKind(attribute: Attribute, kind: AssociationKind, target?: Entity): Change {
    const { marker, form } = attribute.mapping;
    if (form === 'object') return this.option(marker, 'type', kind);
    if (attribute.association) return this.renameAnnotation(attribute, annotationOfKind[kind]);
    return target && together(this.remove(marker), this.annotate(attribute, annotationOfKind[kind], classCode(target)));
  }

  setJoinColumns(attribute: Attribute, columns: readonly { name: string; referenced: Column }[]): Change {
    const marker = markerNamed(attribute.mapping, 'JoinColumn');
    const value = columns.map(({ name, referenced }) => options({ name, referencedColumnName: referenced.attribute?.name ?? '' }));
    return marker?.form === 'annotation' ? [{ op: 'replaceArgument', at: siteOf(marker), index: 0, value }] : undefined;
  }

  setColumnType({ mapping }: Attribute, category: Category): Change {
    const name = typeNames[category];
    const constructor = constructors[category];
    const value: Code | undefined = name ?? (constructor && { kind: 'reference', reference: { name: constructor, module: '' } });
    if (value === undefined || mapping.marker?.name === 'PrimaryGeneratedColumn') return undefined;
    const { marker } = mapping;
    if (marker?.form === 'annotation' && marker.positional > 0) return [{ op: 'replaceArgument', at: siteOf(marker), index: 0, value }];
    return mapping.column?.type && name ? rewrite(mapping.column.type, name) : this.option(mapping.marker, 'type', value);
  }

  setDiscriminatorValue({ mapping: { marker } }: Entity, value: string): Change {
    if (marker?.form !== 'annotation' || marker.name !== 'ChildEntity') return undefined;
    return [{ op: marker.positional > 0 ? 'replaceArgument' : 'insertArgument', at: siteOf(marker), index: 0, value }];
  }

  addId(entity: Entity, existing?: Attribute | Site): Change {
    if (existing && 'mapping' in existing)
      return existing.mapping.marker?.name === 'Column' ? this.option(existing.mapping.marker, 'primary', true) : undefined;
    return this.addIdMember(entity, existing, [this.newAnnotation(entity.mapping, 'PrimaryGeneratedColumn', [])], 'id!: number;');
  }
}
