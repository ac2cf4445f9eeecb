import { rewrite, together } from '../../model/changes';
import type { Change, Dialect, Link, Spelling } from '../../model/dialect';
import type { Attribute, Entity } from '../../model/entity';
import type { Marker } from '../../model/facts';
import type { ClassMapping } from '../../model/mapping';
import type { Column } from '../../model/table';
import { siteOf, type Site } from '../../syntax/site';
import type { Settings } from '../common/settings';
import { BaseSpelling } from '../common/spelling';
import { words } from '../definition';
import { jpaTraits } from '../jpa/definition';
import { detectSetUp } from '../jpa/hints';
import { JpaNaming } from '../jpa/naming';

class HbmNaming extends JpaNaming {
  override joinColumn(
    attribute: Attribute,
    stated: string | undefined,
    _referenced: Column | undefined,
    count: number,
  ): string | undefined {
    return stated === undefined && attribute.kind === 'one-to-many'
      ? this.implied('id')
      : stated === undefined && count > 1
        ? undefined
        : this.column(attribute, stated);
  }

  override linkTable({ attribute }: Link): string | undefined {
    return this.implied(attribute.name);
  }

  override ownerColumn(_link: Link, _referenced: Column, count: number): string | undefined {
    return count > 1 ? undefined : this.implied('id');
  }

  override targetColumn(_link: Link, _referenced: Column, count: number): string | undefined {
    return count > 1 ? undefined : this.implied('elt');
  }

  override collectionColumn(_attribute: Attribute, role: 'element' | 'order' | 'map-key'): string | undefined {
    return this.implied(role === 'element' ? 'elt' : 'idx');
  }

  override discriminator(stated: string | undefined): string | undefined {
    return super.discriminator(stated ?? 'class');
  }

  override discriminatorValue({ mapping, entityName }: Entity): string | undefined {
    return mapping.entityName ? entityName : mapping.qualifiedName;
  }
}

const classOrder = words(
  'meta subselect cache synchronize comment tuplizer id composite-id discriminator natural-id version timestamp property many-to-one one-to-one component properties any map set list bag idbag array primitive-array join subclass joined-subclass union-subclass loader filter query sql-query',
);

class HbmSpelling extends BaseSpelling implements Spelling {
  readonly words = { entity: '<class>', id: '<id>', mappedBy: 'inverse="true"', readOnly: 'insert="false" update="false"' };

  override annotate(target: Attribute | ClassMapping, name: string): Change {
    const isDiscriminator = name === 'DiscriminatorColumn' && !('mapping' in target);
    return isDiscriminator
      ? [{ op: 'addElement', at: target.site, element: { name: 'discriminator', attributes: { column: 'type' } }, order: classOrder }]
      : undefined;
  }

  pairWith({ mapping }: Attribute, other: Attribute): Change {
    return mapping.association?.otherEnd ? rewrite(mapping.association.otherEnd, other.path) : this.option(mapping.marker, 'inverse', true);
  }

  makeOwner({ mapping }: Attribute): Change {
    return this.option(mapping.marker, 'inverse', undefined);
  }

  renameColumn({ mapping, attribute }: Column, name: string): Change {
    const marker: Marker | undefined = mapping?.marker ?? attribute?.mapping.marker;
    return rewrite(mapping?.name, name) ?? this.option(marker, 'column', name);
  }

  renameLinkTable({ mapping }: Attribute, name: string): Change {
    return this.option(mapping.marker, 'table', name);
  }

  renameTable({ mapping }: Entity, name: string): Change {
    return this.option(mapping.marker, 'table', name);
  }

  makeReadOnly({ attribute, primary, role }: Column): Change {
    const marker = attribute?.mapping.marker;
    if (primary || (marker?.name !== 'property' && marker?.name !== 'many-to-one') || (role !== 'basic' && role !== 'join'))
      return undefined;
    return together(this.option(marker, 'insert', false), this.option(marker, 'update', false));
  }

  setNullable({ column, association }: Attribute, nullable: boolean): Change {
    return this.option((column ?? association?.joinColumns?.[0])?.marker, 'notNull', nullable ? undefined : true);
  }

  setTarget({ mapping }: Attribute, target: Entity): Change {
    return rewrite(mapping.target?.text, target.mapping.qualifiedName ?? target.name);
  }

  setKind({ mapping }: Attribute, kind: string): Change {
    return mapping.marker?.name === 'property' && kind === 'many-to-one'
      ? [{ op: 'renameElement', at: siteOf(mapping.site), to: kind }]
      : undefined;
  }

  setJoinColumns({ association, mapping }: Attribute, columns: readonly { name: string }[]): Change {
    const stated = association?.joinColumns ?? association?.joinTable?.ownerColumns ?? mapping.collection?.table?.ownerColumns;
    const holder = stated?.length === 1 ? stated[0]?.marker : undefined;
    if (!holder || holder.name === 'column') return undefined;
    return together(
      this.option(holder, 'column', undefined),
      columns.map(({ name }) => ({ op: 'addElement', at: siteOf(holder), element: { name: 'column', attributes: { name } } })),
    );
  }

  setColumnType(): Change {
    return undefined;
  }

  setDiscriminatorValue({ mapping }: Entity, value: string): Change {
    return this.option(mapping.marker, 'discriminatorValue', value);
  }

  addId({ mapping }: Entity, existing?: Attribute | Site): Change {
    const attribute = existing && 'mapping' in existing ? existing : undefined;
    const column = attribute?.column?.name?.value;
    const attributes: Record<string, string> =
      existing || !mapping.source
        ? { name: attribute?.name ?? 'id', ...(column !== undefined && { column }) }
        : { column: 'id', type: 'long' };
    const element = { name: 'id', attributes, children: attribute ? [] : [{ name: 'generator', attributes: { class: 'native' } }] };
    return together(this.remove(attribute?.mapping.marker), [{ op: 'addElement', at: mapping.site, element, order: classOrder }]);
  }
}

export function hbmDialect(settings: Settings, path: string): Dialect {
  const setUp = { ...detectSetUp(settings, path), provider: 'hibernate' as const };
  return {
    family: 'hbm',
    title: 'Hibernate',
    traits: { ...jpaTraits(setUp), ownership: 'inverse-flag', embeddablesMarked: false, embedsByType: false, impliesDiscriminator: false },
    verdicts: {
      'duplicate-discriminator': 'warning',
      'mapped-by-both-sides': 'warning',
      'mapped-by-wrong-type': 'info',
      'mapped-by-not-association': 'accepted',
      'inverse-kind-mismatch': 'accepted',
      'inverse-mismatch': 'accepted',
      'unextendable-entity/final': 'info',
      'missing-association': 'warning',
      'referenced-column-not-unique': 'accepted',
      'required-relation-cycle': 'info',
    },
    naming: new HbmNaming(setUp),
    spelling: new HbmSpelling(''),
  };
}
