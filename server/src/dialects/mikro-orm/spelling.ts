import { rewrite, together } from '../../model/changes';
import type { Category } from '../../model/declared-type';
import type { Change, Spelling } from '../../model/dialect';
import type { Attribute, Entity } from '../../model/entity';
import { markerNamed, type Marker } from '../../model/facts';
import type { AssociationKind } from '../../model/mapping';
import type { Column } from '../../model/table';
import type { Code } from '../../syntax/edits';
import { siteOf, type Site } from '../../syntax/site';
import { annotationOfKind, BaseSpelling, classCode, options, selectorCode } from '../common/spelling';

const typeNames: Partial<Record<Category, string>> = {
  text: 'string',
  integer: 'integer',
  number: 'integer',
  long: 'bigint',
  boolean: 'boolean',
  timestamp: 'datetime',
  json: 'json',
};

export const skippedArgument: Code = { kind: 'reference', reference: { name: 'undefined', module: '' } };

export class MikroSpelling extends BaseSpelling implements Spelling {
  readonly words = { entity: '@Entity()', id: '@PrimaryKey()', mappedBy: 'mappedBy', readOnly: 'persist: false' };

  constructor(private readonly version: number) {
    super(version >= 7 ? '@mikro-orm/decorators/legacy' : '@mikro-orm/core');
  }

  override option(marker: Marker | undefined, key: string, value: Code | undefined): Change {
    // The second argument of these two is always `mappedBy`, so options have to come third.
    const needsPlaceholder =
      marker?.form === 'annotation' && marker.positional === 1 && marker.name.endsWith('ToMany') && value !== undefined;
    if (!needsPlaceholder) return super.option(marker, key, value);
    const at = siteOf(marker);
    return [
      { op: 'insertArgument', at, index: 1, value: skippedArgument },
      { op: 'insertArgument', at, index: 1, value: options({ [key]: value }) },
    ];
  }

  pairWith(attribute: Attribute, other: Attribute, side: 'inverse' | 'owner'): Change {
    const { marker, association } = attribute.mapping;
    const given = association?.otherEnd;
    if (!marker) return undefined;
    const isPositional = marker.form === 'annotation' && marker.positional > 1;
    const staysOnItsSide = association?.owning === (side === 'owner');
    if (given && staysOnItsSide) {
      const replaced: Change = isPositional
        ? [{ op: 'replaceArgument', at: siteOf(marker), index: 1, value: selectorCode(other) }]
        : undefined;
      return rewrite(given, other.path) ?? replaced ?? this.option(marker, side === 'owner' ? 'inversedBy' : 'mappedBy', other.path);
    }
    if (side === 'owner') return this.option(marker, 'inversedBy', other.path);
    // A call in a chain cannot be taken away, and `inversedBy` would keep this end the owner.
    if (marker.form === 'chain' && given) return undefined;
    const owned =
      marker.form === 'chain' ? [] : ['inversedBy', 'owner', 'pivotEntity', 'pivotTable'].map((key) => this.option(marker, key, undefined));
    const fitsBetween = marker.form === 'annotation' && marker.positional === 1 && marker.name.endsWith('ToMany');
    const named: Change =
      isPositional || fitsBetween
        ? [{ op: isPositional ? 'replaceArgument' : 'insertArgument', at: siteOf(marker), index: 1, value: selectorCode(other) }]
        : this.option(marker, 'mappedBy', other.path);
    return together(named, ...owned);
  }

  makeOwner({ mapping, type, kind }: Attribute): Change {
    const mayBeEmpty = kind === 'one-to-one' && (type.optional === true || type.nullable === true);
    return together(this.option(mapping.marker, 'owner', true), mayBeEmpty ? this.option(mapping.marker, 'nullable', true) : []);
  }

  makeOneWay({ mapping: { marker } }: Attribute): Change {
    return marker?.form === 'annotation' && marker.positional > 1
      ? [{ op: 'replaceArgument', at: siteOf(marker), index: 1, value: skippedArgument }]
      : together(this.option(marker, 'inversedBy', undefined), this.option(marker, 'mappedBy', undefined));
  }

  renameColumn({ attribute, mapping, role, keyWidth = 1 }: Column, name: string): Change {
    if (!attribute || attribute.parent || keyWidth > 1) return undefined;
    const key = role === 'owner' ? 'joinColumn' : role === 'target' ? 'inverseJoinColumn' : 'fieldName';
    return mapping?.name ? rewrite(mapping.name, name) : this.option(attribute.mapping.marker, key, name);
  }

  renameLinkTable({ mapping }: Attribute, name: string): Change {
    return this.option(mapping.marker, 'pivotTable', name);
  }

  renameTable({ mapping }: Entity, name: string): Change {
    return rewrite(mapping.table?.name, name) ?? this.option(mapping.marker, 'tableName', name);
  }

  makeReadOnly({ attribute, primary }: Column): Change {
    return !attribute || attribute.parent || primary ? undefined : this.option(attribute.mapping.marker, 'persist', false);
  }

  setNullable({ mapping }: Attribute, nullable: boolean): Change {
    return this.option(mapping.marker, 'nullable', nullable || undefined);
  }

  setTarget({ mapping: { marker, target } }: Attribute, entity: Entity): Change {
    const asName = this.version < 7 && target?.text ? rewrite(target.text, entity.name) : undefined;
    if (asName || marker?.form !== 'annotation' || marker.positional === 0)
      return asName ?? this.option(marker, 'entity', classCode(entity));
    return [{ op: 'replaceArgument', at: siteOf(marker), index: 0, value: classCode(entity) }];
  }

  setKind(attribute: Attribute, kind: AssociationKind, target?: Entity): Change {
    const renamed = this.renameAnnotation(attribute, annotationOfKind[kind]);
    const { marker } = attribute.mapping;
    if (kind === 'many-to-one' && (marker?.positional ?? 0) > 1) return undefined;
    return attribute.association || !target
      ? renamed
      : together(
          renamed,
          super.option(marker, 'entity', classCode(target)),
          marker?.name === 'PrimaryKey' ? super.option(marker, 'primary', true) : [],
        );
  }

  setJoinColumns({ mapping: { marker } }: Attribute, columns: readonly { name: string }[]): Change {
    const others = ['joinColumn', 'fieldName', 'fieldNames', 'name'].map((key) => this.option(marker, key, undefined));
    return together(
      ...others,
      this.option(
        marker,
        'joinColumns',
        columns.map(({ name }) => name),
      ),
    );
  }

  setColumnType({ mapping }: Attribute, category: Category): Change {
    const name = typeNames[category];
    return name === undefined ? undefined : this.option(mapping.marker, 'type', name);
  }

  setDiscriminatorValue({ mapping }: Entity, value: string): Change {
    return this.option(mapping.marker, 'discriminatorValue', value);
  }

  addId(entity: Entity, existing?: Attribute | Site): Change {
    if (!existing || !('mapping' in existing)) {
      return this.addIdMember(
        entity,
        existing,
        [this.newAnnotation(entity.mapping, 'PrimaryKey', this.version >= 7 ? [options({ type: 'integer' })] : [])],
        'id!: number;',
      );
    }
    const { marker } = existing.mapping;
    const overwritten = markerNamed(existing.mapping, 'PrimaryKey');
    if (marker?.form !== 'annotation') return this.option(marker, 'primary', true);
    return together(this.renameAnnotation(existing, 'PrimaryKey'), this.remove(overwritten));
  }
}
